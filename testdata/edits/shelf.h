// A line with "or:" has other forms, which the test of the cache puts in its place.
#include <stddef.h>

#define SLOTS 8 // or: #define SLOTS 4

struct item {
    struct item *next;
    char *name;
    int weight; // or: long weight; | char tag[3]; int weight;
};

struct shelf {
    struct item *first;
    int counts[SLOTS];
    int (*rate)(struct item *);
};

static inline int slot_of(int weight) {
    return weight & 7; // or: return weight & 3; | return weight % 8;
}

struct shelf *shelf_new(void);
int shelf_add(struct shelf *s, const char *name, int weight);
int shelf_total(struct shelf *s);
int shelf_label(struct shelf *s, int i, char *out, size_t room);
void shelf_free(struct shelf *s);
