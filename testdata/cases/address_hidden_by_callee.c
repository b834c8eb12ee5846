// tolerate unproven
// Each call lets its argument escape, whatever earlier calls did.
#include <stdint.h>

static uintptr_t hide(int *p) {
    for (int i = 0; i < 1000; i++) {} // makes it hot
    return (uintptr_t)p ^ 0x55;
}

static int once(int last) {
    int x = 1;
    uintptr_t h = hide(&x);
    if (!last) {
        for (int k = 0; k < 30; k++)
            hide(&x);
        return 0;
    }
    *(int *)(h ^ 0x55) = 0;
    return 10 / x; // want unproven division-by-zero
}

int main(void) { return once(0) + once(1); }
