// The checking variants have more arguments than the functions that they stand for.
// exact levels
#include <stddef.h>

int __VERIFIER_nondet_int(void);
int __snprintf_chk(char *, size_t, int, size_t, const char *, ...);
int __printf_chk(int, const char *, ...);
char *__strcpy_chk(char *, const char *, size_t);
size_t labelled(const char *) __asm__("strlen");

int main(void) {
    char small[4];
    __snprintf_chk(small, sizeof small, 1, sizeof small, "%s", "truncated");
    switch (__VERIFIER_nondet_int()) {
    case 0: return __printf_chk(1, "%s %s", small); // want error invalid-call
    case 1: __strcpy_chk(small, "four", sizeof small); break; // want error out-of-bounds
    case 2: return 1 / (labelled(small) - 3); // want error division-by-zero
    }
}
