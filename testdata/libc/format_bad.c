// exact levels
#include <stdarg.h>
#include <stdio.h>

int __VERIFIER_nondet_int(void);

static void say(const char *format, ...) {
    va_list args;
    va_start(args, format);
    vprintf(format, args); // want error null-dereference
    va_end(args);
}

int main(int argc, char **argv) {
    char small[4], raw[3] = "abc", *null = NULL;
    short half;
    int x, y;
    if (argc < 2)
        return 0;
    switch (__VERIFIER_nondet_int()) {
    case 0: printf("%d %d", 1); break; // want error invalid-call
    case 1: printf("%s", argc); break; // want warning invalid-call
    case 2: printf("%f", argc); break; // want warning invalid-call
    case 3: printf("%lld", argc); break; // want warning invalid-call
    case 4: printf("%d", 1LL); break; // want unproven invalid-call
    case 5: printf("100%"); break; // want warning invalid-call
    case 6: printf(argv[1]); break; // want unproven invalid-call
    case 7: printf("%s", null); break; // want error null-dereference
    case 8: printf("%s", raw); break; // want error out-of-bounds
    case 9: printf("%.4s", raw); break; // want error out-of-bounds
    case 10: sprintf(small, "%d", 1000); break; // want error out-of-bounds
    case 11: sprintf(small, "%d", argc); break; // want unproven out-of-bounds
    case 12: snprintf(small, 8, "%s", "abcdef"); break; // want error out-of-bounds
    case 13: printf("%n", &half); break; // want error out-of-bounds
    case 14: say("%d %s", 1, null); break;
    case 15: scanf("%s", small); break; // want warning out-of-bounds
    case 16: scanf("%4s", small); break; // want warning out-of-bounds
    case 17: scanf("%d", &half); break; // want warning out-of-bounds
    case 18: scanf("%d %d", &x); break; // want error invalid-call
    case 19: scanf("%d", argc); break; // want warning invalid-call
    case 20: scanf("%d", &x); return x; // want warning uninitialized-read
    case 21: return scanf("%d %d", &x, &y) > 0 ? y : 0; // want warning uninitialized-read
    case 22: sscanf(argv[1], "%d", &x); return x; // want unproven uninitialized-read
    }
}
