// Correct uses of the printf and scanf families: every check is proved.
// flags:
// flags: -- -std=c2x -D_GNU_SOURCE
#define _GNU_SOURCE
#include <assert.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

int __VERIFIER_nondet_int(void);

static void known(void) {
    char buffer[32];
    int n, a, b;
    assert(sprintf(buffer, "%s-%03d%c%#x%n", "id", 7, '/', 255, &n) == 11 && n == 11);
    assert(strcmp(buffer, "id-007/0xff") == 0);
    assert(snprintf(buffer, 4, "%5s|", "ab") == 6 && strcmp(buffer, "   ") == 0);
    assert(snprintf(NULL, 0, "%2$s%1$d", 10, "x") == 3);
    assert(sscanf("12, 0x1f word", "%d, %i %s", &a, &b, buffer) == 3);
    assert(a == 12 && b == 31 && strlen(buffer) == 4);
}

static void bounded(const char *s, int any) {
    char number[12], byte[3], cut[8], real[26], raw[3] = "abc";
    sprintf(number, "%d", any);
    sprintf(byte, "%02x", any & 0xff);
    sprintf(real, "%1.17g", any / 3.0);
    snprintf(cut, sizeof cut, "%s!", s);
    printf("%s %s %s %s %.3s %.*s\n", number, byte, cut, real, raw, 2, raw);
    printf(any ? "%zu %p\n" : "%zx\n", strlen(s), (void *)s);
}

static void allocated(const char *s) {
    char *path = malloc(strlen(s) + sizeof "/tmp/"), *text;
    if (path)
        sprintf(path, "/tmp/%s", s);
    free(path);
    if (asprintf(&text, "<%s>", s) >= 0) {
        puts(text);
        free(text);
    }
}

static void say(const char *format, ...) {
    char message[64];
    va_list args;
    va_start(args, format);
    vsnprintf(message, sizeof message, format, args);
    va_end(args);
    puts(message);
}

static int scanned(void) {
    char word[8];
    int x, y;
    double real;
    if (scanf("%7s %lf", word, &real) == 2)
        printf("%s %f\n", word, real);
    switch (fscanf(stdin, "%d %*d %d", &x, &y)) {
    case 2: return x ^ y;
    case 1: return x;
    }
    return 0;
}

int main(int argc, char **argv) {
    if (argc < 2)
        return 0;
    switch (__VERIFIER_nondet_int()) {
    case 0: known(); break;
    case 1: bounded(argv[1], __VERIFIER_nondet_int()); break;
    case 2: allocated(argv[1]); break;
    case 3: say("%s has %d, or %f", argv[1], argc, 1.5); break;
    case 4: scanned(); break;
    }
}
