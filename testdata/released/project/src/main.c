#include "sizes.h"

int getchar(void);
void *malloc(__SIZE_TYPE__), free(void *);

static int slots[SLOTS];

static void reset(void) {
    for (int i = 0; i <= SLOTS; i++)
        slots[i] = INITIAL;
}

static int stale(void) {
    int *p = malloc(sizeof *p);
    *p = 1;
    free(p);
    return *p;
}

static int largest(void) {
    int n = 2147483647;
    return n + 1;
}

int main(void) {
    switch (getchar()) {
    case 'r':
        reset();
        return 0;
    case 's':
        return stale();
    case 'l':
        return largest();
    }
    return vendor_share(10);
}
