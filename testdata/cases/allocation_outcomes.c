// tolerate unproven
// Outcomes of an allocation that ordinary runs do not have.
#include <stdio.h>
#include <stdlib.h>

static int resized_to_nothing(void) {
    int *p = calloc(1, sizeof *p);
    if (!p)
        return 0;
    int *q = realloc(p, 0);
    if (q) {
        free(q);
        return 0;
    }
    // glibc has freed the block.
    free(p); // want unproven double-free
    return 0;
}

static int aligned(void) {
    void *p;
    int parts = 0;
    if (posix_memalign(&p, 64, 64) == 0) {
        parts = 1;
        free(p);
    }
    return 100 / parts; // want unproven division-by-zero
}

int main(void) { return getchar() == 'r' ? resized_to_nothing() : aligned(); }
