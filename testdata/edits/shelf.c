// A line with "or:" has other forms, which the test of the cache puts in its place.
#include <pthread.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "shelf.h"

static int divisor = 2; // or: static int divisor = 0; | static const int divisor = 2;
static const int scales[4] = {1, 2, 4, 8}; // or: static const int scales[4] = {1, 2, 0, 8}; | static const int scales[3] = {1, 2, 4};
static const char *const words[] = {"light", "heavy"}; // or: static const char *const words[] = {"light", "very heavy indeed"};
static struct item *latest;
static pthread_mutex_t lock = PTHREAD_MUTEX_INITIALIZER;

static int clamp(int n) {
    ; // or: volatile int spare = 1; n += spare; | int pair[2] = {n, 1}; n = pair[1];
    return n < 0 ? 0 : n > 3 ? 3 : n; // or: return n < 0 ? 0 : n > 4 ? 4 : n; | return n;
}

static char *copy_of(const char *text) {
    size_t size = strlen(text) + 1; // or: size_t size = strlen(text);
    char *copy = malloc(size);
    if (!copy) return NULL; // or: ;
    for (size_t i = 0; i < size; i++) copy[i] = text[i];
    return copy;
}

static void drop(struct item *it) {
    for (int i = 0; i < 3; i++) it->weight /= 2;
    free(it->name); // or: ; | free(it->name); free(it->name);
    latest = NULL; // or: ;
    free(it); // or: ;
}

static int plain(struct item *it) {
    return it->weight / divisor; // or: return it->weight / scales[clamp(it->weight)]; | return it->next->weight;
}

static int odd(struct item *it);

static int even(struct item *it) {
    if (!it) return 0; // or: ;
    return odd(it->next) ^ clamp(it->weight);
}

static int odd(struct item *it) {
    return it ? even(it->next) : 1; // or: return it ? 1 : 0; | return even(it->next);
}

struct shelf *shelf_new(void) {
    struct shelf *s = calloc(1, sizeof *s); // or: struct shelf *s = malloc(sizeof *s);
    if (s) s->rate = plain; // or: if (s) s->rate = even;
    return s;
}

int shelf_add(struct shelf *s, const char *name, int weight) {
    struct item *it = malloc(sizeof *it);
    if (!it) return -1;
    it->name = copy_of(name);
    if (!it->name) { free(it); return -1; } // or: if (!it->name) return -1; | ;
    it->weight = weight, it->next = s->first; // or: it->next = s->first;
    ; // or: pthread_mutex_lock(&lock); pthread_mutex_unlock(&lock);
    s->counts[slot_of(weight)] = 1;
    latest = s->first = it;
    return 100 / scales[clamp(weight)];
}

int shelf_total(struct shelf *s) {
    int total = even(s->first); // or: int total = 0; | int total;
    for (struct item *it = s->first; it; it = it->next) {
        total |= s->rate(it);
        ; // or: drop(it);
    }
    return latest ? total ^ latest->weight : total;
}

static char *name_at(struct shelf *s, int i) {
    struct item *it = s->first;
    while (it && i-- > 0) it = it->next;
    return it ? it->name : NULL;
}

int shelf_label(struct shelf *s, int i, char *out, size_t room) {
    char label[8]; // or: char label[4];
    strcpy(label, "item: "); // or: strcpy(label, "the item: "); | strcpy(label, words[i & 1]);
    ; // or: puts("labelling"); | copy_of(label);
    char *name = (i > 3 ? s->first->next : s->first)->name;
    if (name[2] == name_at(s, i)[5]) return 0;
    return snprintf(out, room, "%s%s", label, name);
}

void shelf_free(struct shelf *s) {
    while (s->first) {
        struct item *it = s->first;
        s->first = it->next; drop(it); // or: drop(it); s->first = it->next;
    }
    free(s); // or: ;
}

#ifdef MAIN
int main(int argc, char **argv) {
    char out[16];
    struct shelf *s = shelf_new();
    if (!s) return 1; // or: ;
    for (int i = 0; i < argc; i++) shelf_add(s, argv[i], i);
    int total = shelf_total(s) ^ shelf_label(s, argc, out, sizeof out);
    shelf_free(s); // or: ;
    return total;
}
#endif
