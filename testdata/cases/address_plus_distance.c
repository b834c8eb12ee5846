// tolerate unproven
// An address plus a distance to another block may be anything, zero included.
#include <stdint.h>
#include <stdio.h>

static char base[8];

int main(void) {
    char *target = getchar() == 'x' ? NULL : base;
    uintptr_t distance = (uintptr_t)target - (uintptr_t)base;
    int d = (uintptr_t)base + distance == 0 ? 0 : 1;
    return 10 / d; // want unproven division-by-zero
}
