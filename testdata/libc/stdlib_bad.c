// exact levels
#include <ctype.h>
#include <limits.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>
#include <wchar.h>

int __VERIFIER_nondet_int(void);
void __VERIFIER_assert(int);
void __VERIFIER_assume(int);
void __VERIFIER_error(void);

static int too_wide(const void *a, const void *b) {
    return ((const int *)a)[4] == *(const int *)b; // want error out-of-bounds
}

static int equal(const void *a, const void *b) { return a != b; }

static void at_exit(void) {
    int *p = NULL;
    *p = 0; // want error null-dereference
}

int main(void) {
    int values[] = {3, 1, 2}, any = __VERIFIER_nondet_int(), least = INT_MIN, zero = 0;
    wchar_t wide[2];
    switch (__VERIFIER_nondet_int()) {
    case 0: qsort(values, 3, sizeof *values, too_wide); break;
    case 1: qsort(values, 4, sizeof *values, equal); break; // want error out-of-bounds
    case 2: qsort(values, 3, sizeof *values, equal); return 1 / (values[0] - 1); // want unproven division-by-zero
    case 3: atexit(at_exit); break;
    case 4: return strlen(getenv("HOME")); // want warning null-dereference
    case 5: free(getenv("HOME")); break; // want warning invalid-free
    case 6: return abs(least); // want error signed-overflow
    case 7: return abs(any); // want unproven signed-overflow
    case 8: return div(1, zero).quot; // want error division-by-zero
    case 9: return isalpha(1000); // want error out-of-bounds
    case 10: return (isalpha)(any); // want warning out-of-bounds
    case 11: return 1 / atoi("zero"); // want error division-by-zero
    case 12: return 1 / (int)(pow(2, 3) - 8); // want error division-by-zero
    case 13: wcscpy(wide, L"ab"); break; // want error out-of-bounds
    case 14: __VERIFIER_assert(zero); break; // want error assertion
    case 15: __VERIFIER_assert(any > 0); break; // want unproven assertion
    case 16: __VERIFIER_assume(any > 0); __VERIFIER_assert(any > 0); return 1 / any;
    case 17: __VERIFIER_error(); break; // want error assertion
    }
}
