// tolerate unproven
// Several callers lose blocks from one wrapper. Each leak is shown.
#include <stdlib.h>

static char *take(size_t size) {
    return calloc(size, 1); // want warning memory-leak
}

int first(int n) {
    char *p = take(4);
    if (n > 0)
        return 1;
    free(p);
    return 0;
}

int second(int n) {
    char *p = take(8); // want warning memory-leak
    if (n > 0)
        return 1;
    free(p);
    return 0;
}

static char *take_more(size_t size) { return take(size + 1); }

int through_a_pointer(int n) {
    char *(*way)(size_t) = n & 1 ? take : take_more;
    char *p = way(8); // want warning memory-leak
    if (n > 0)
        return 1;
    free(p);
    return 0;
}
