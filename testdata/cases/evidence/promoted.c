// Mistakes in a library that a path shows, although its callers are not known.
// tolerate unproven
#include <stdlib.h>
#include <string.h>

struct item { struct item *next; char *name; };

static struct item *item_new(void) {
    struct item *item = calloc(1, sizeof *item); // want warning memory-leak
    return item;
}

struct item *pair_new(int wanted) {
    struct item *first = item_new();
    if (!first || wanted < 2)
        return NULL;
    return first;
}

char *copy_of(const char *text, size_t length, int raw) {
    char *copy = malloc(length);
    if (!copy)
        return NULL;
    if (raw)
        return copy;
    memcpy(copy, text, length);
    copy[length] = 0; // want warning out-of-bounds
    return copy;
}

char first_letter(const struct item *item, int upper) {
    if (item != NULL)
        return 0;
    if (upper > 1)
        return '?';
    return *item->name; // want warning null-dereference
}

int weight_of(unsigned day) {
    static const int weights[7] = {1, 2, 3};
    if (day > 7)
        return 0;
    return weights[day]; // want warning out-of-bounds
}
