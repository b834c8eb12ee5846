// exact levels
#include <stdlib.h>
#include <setjmp.h>
int __VERIFIER_nondet_int(void);
void elsewhere(int *);
static jmp_buf again;
static int divisor = 1;
static void *checked(size_t size) {
    void *p = malloc(size);
    if (!p) abort();
    return p;
}
static void wrappers_keep_blocks_apart(void) {
    char *small = checked(2), *large = checked(200);
    large[199] = 0;
    free(large);
    small[1] = 0;
    free(small);
}
static int *dangling(void) {
    int local = 1, *p = &local;
    return p;
}
static int factorial(int n) { return n < 2 ? 1 : n * factorial(n - 1); }
static int changed_elsewhere(void) {
    int x = 1, y = 1;
    elsewhere(&x);
    return 1 / y ^ 1 / x; // want unproven division-by-zero
}
static int second_return(void) {
    if (setjmp(again)) return 1 / divisor; // want unproven division-by-zero
    divisor = 0;
    longjmp(again, 1);
}
int main(void) {
    wrappers_keep_blocks_apart();
    switch (__VERIFIER_nondet_int()) {
    case 0: return *dangling(); // want error use-after-scope
    case 1: return 1 / (factorial(5) - 120); // want error division-by-zero
    case 2: return changed_elsewhere();
    case 3: return second_return();
    }
    return 0;
}
