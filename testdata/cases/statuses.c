#include <stdlib.h>
struct item { int type; const char *name; };
static int to_integer(double x, long *out) {
    if (x != x) return 0;
    return x >= -1e9 && x < 1e9 && (*out = (long)x, 1);
}
int is_below(long i, double x) {
    long whole;
    return to_integer(x, &whole) && i < whole;
}
static int is_named(const struct item *item) {
    if (item == NULL) return 0;
    return (item->type & 0xff) == 16;
}
int has_name(const struct item *item, int wanted) {
    const struct item *found = wanted ? item : NULL;
    return is_named(found) && found->name != NULL;
}
int discards_an_unset_value(void) {
    struct item unused;
    int spare;
    (void)unused.type;
    (void)spare;
    int copy = spare; // want error uninitialized-read
    return 0;
}
