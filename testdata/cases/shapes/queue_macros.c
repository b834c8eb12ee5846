// Correct: the lists of sys/queue.h, whose back links point to links.
// flags: --memory shape
#include <stdio.h>
#include <stdlib.h>
#include <sys/queue.h>

struct item { int key; TAILQ_ENTRY(item) order; };
struct name { int key; LIST_ENTRY(name) peers; };
static TAILQ_HEAD(items, item) items = TAILQ_HEAD_INITIALIZER(items);
static LIST_HEAD(, name) names;

static void *allocate(size_t size) {
    void *p = malloc(size);
    if (!p)
        abort();
    return p;
}

int main(void) {
    struct item *item;
    for (int c; (c = getchar()) != EOF;) {
        item = allocate(sizeof *item);
        item->key = c;
        TAILQ_INSERT_TAIL(&items, item, order);
    }
    TAILQ_FOREACH(item, &items, order)
        if (item->key == ' ')
            break;
    if (item) {
        TAILQ_REMOVE(&items, item, order);
        free(item);
    }
    while ((item = TAILQ_FIRST(&items))) {
        struct name *name = allocate(sizeof *name);
        name->key = item->key;
        LIST_INSERT_HEAD(&names, name, peers);
        TAILQ_REMOVE(&items, item, order);
        free(item);
    }
    // What a global holds at the end is no leak.
    if (!LIST_EMPTY(&names)) {
        struct name *first = LIST_FIRST(&names);
        LIST_REMOVE(first, peers);
        free(first);
    }
}
