// Correct uses of stdlib.h, ctype.h, math.h and wchar.h: every check is proved.
#include <assert.h>
#include <ctype.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <wchar.h>

int __VERIFIER_nondet_int(void);
static char table[256];

static int ascending(const void *a, const void *b) {
    int x = *(const int *)a, y = *(const int *)b;
    return (x > y) - (x < y);
}

static int sorted(void) {
    int values[] = {3, 1, 2}, key = 2;
    qsort(values, 3, sizeof *values, ascending);
    assert(values[0] >= 1 && values[0] <= 3);
    int *found = bsearch(&key, values, 3, sizeof *values, ascending);
    return found ? *found : 0;
}

static int numbers(const char *s) {
    char *end;
    assert(atoi(" -42x") == -42 && strtol("0x1fz", &end, 0) == 31 && *end == 'z');
    assert(strtod("2.5", NULL) == 2.5);
    assert(div(7, 2).quot == 3 && ldiv(7, 2).quot == 3);
    strtoul(s, &end, 10);
    return *end + table[rand() % 256] + table[abs(rand() % 100 - 50)];
}

static int classes(int any) {
    unsigned char c = any;
    assert(isdigit('7') && !isalpha('7') && isspace('\n') && toupper('a') == 'A');
    if ((isdigit)(c))
        assert(c >= '0' && c <= '9');
    return isalnum((char)any) + table[tolower(c)];
}

static int reals(int any) {
    assert(pow(2, 3) == 8 && sqrt(16) == 4);
    return table[(int)(100 * sin(any) + 100)] + table[(int)sqrt(any & 0xffff)] + table[(int)log(1.0 + (any & 0xffff))] +
           table[(int)fmod(any & 0xffff, 10)] + table[lround(drand48() * 255)] + table[(int)floor(drand48() * 256)];
}

static void environment(void) {
    const char *home = getenv("HOME");
    char *copy = home ? malloc(strlen(home) + 1) : NULL;
    if (copy)
        strcpy(copy, home);
    free(copy);
}

static void aligned(void) {
    void *block;
    if (posix_memalign(&block, 64, 128) == 0) {
        memset(block, 0, 128);
        free(block);
    }
}

static void wide(void) {
    wchar_t buffer[6];
    wcscpy(buffer, L"ab");
    wcscat(buffer, L"cde");
    assert(wcslen(buffer) == 5);
    printf("%ls\n", buffer);
}

int main(int argc, char **argv) {
    if (argc < 2)
        return 0;
    switch (__VERIFIER_nondet_int()) {
    case 0: sorted(); break;
    case 1: numbers(argv[1]); break;
    case 2: classes(__VERIFIER_nondet_int()); break;
    case 3: reals(__VERIFIER_nondet_int()); break;
    case 4: environment(); break;
    case 5: aligned(); break;
    case 6: wide(); break;
    }
}
