// glibc's macros look characters up in tables that run from -128 to 255.
// exact levels
#include <assert.h>

int __VERIFIER_nondet_int(void);
const unsigned short **__ctype_b_loc(void);
const int **__ctype_tolower_loc(void);

int main(void) {
    const unsigned short *classes = *__ctype_b_loc();
    const int *lower = *__ctype_tolower_loc();
    int any = __VERIFIER_nondet_int();
    assert(classes['1'] == classes['9'] && classes['1'] != classes['a'] && classes[-1] == 0);
    assert(lower['Q'] == 'q' && lower[-1] == -1);
    switch (__VERIFIER_nondet_int()) {
    case 0: return classes[(signed char)any] | lower[(unsigned char)any];
    case 1: return classes[256]; // want error out-of-bounds
    case 2: return classes[-129]; // want error out-of-bounds
    case 3: return lower[any]; // want unproven out-of-bounds
    }
}
