// tolerate unproven
// Each fault shows only if a summary passes on one kind of effect.
#include <stdio.h>
#include <stdlib.h>

static void fill(char *bytes, int count) {
    for (int i = 0; i < count; i++)
        bytes[i] = 1;
}

static int partly_filled(void) {
    char bytes[8];
    fill(bytes, getchar() & 7);
    return bytes[3] ? 1 : 2; // want unproven uninitialized-read
}

static void free_if(int *p, int wanted) {
    if (wanted)
        free(p);
}

static int perhaps_freed(void) {
    int *p = calloc(1, sizeof *p);
    if (!p)
        return 0;
    free_if(p, getchar());
    free(p); // want unproven double-free
    return 0;
}

static int *set_both(int **a, int **b, int *value) {
    *a = value;
    *b = NULL;
    return *a;
}

static int same_arguments(void) {
    int x = 1, *p;
    int *kept = set_both(&p, &p, &x);
    return *kept; // want unproven null-dereference
}

static int *follow_after_write(int ***outer, int **slot) {
    *slot = NULL;
    return **outer;
}

static int found_after_write(void) {
    int x = 1, *p = &x, **slot = &p;
    int *found = follow_after_write(&slot, slot);
    return *found; // want unproven null-dereference
}

static unsigned depth(unsigned n) { return n == 0 ? 100 : depth(n - 1) + 1; }

static int deep_result(void) {
    unsigned levels = depth(getchar() & 63);
    return 100 / (levels - 130); // want unproven division-by-zero
}

int main(void) {
    switch (getchar()) {
    case 0:
        return partly_filled();
    case 1:
        return perhaps_freed();
    case 2:
        return same_arguments();
    case 3:
        return found_after_write();
    }
    return deep_result();
}
