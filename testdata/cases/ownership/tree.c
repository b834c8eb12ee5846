// A search tree whose nodes own a list, with a recursive insertion and a recursive destructor.
#include <stdlib.h>

struct line { struct line *next; int number; };
struct word { struct word *left, *right; struct line *lines; int key; };
struct index { struct word *root; };

struct index *index_new(void) { return calloc(1, sizeof(struct index)); }

static struct word *insert(struct word *w, int key, int number) {
    if (!w) {
        if (!(w = calloc(1, sizeof *w))) return NULL;
        w->key = key;
    }
    if (key < w->key) {
        w->left = insert(w->left, key, number);
    } else if (key > w->key) {
        w->right = insert(w->right, key, number);
    } else {
        struct line *l = calloc(1, sizeof *l);
        if (l) l->number = number, l->next = w->lines, w->lines = l;
    }
    return w;
}

void index_add(struct index *x, int key, int number) { x->root = insert(x->root, key, number); }

int index_has(struct index *x, int key) {
    struct word *w = x->root;
    while (w && w->key != key) w = key < w->key ? w->left : w->right;
    return w != NULL;
}

static void destroy(struct word *w) {
    if (!w) return;
    for (struct line *l = w->lines, *next; l; l = next) {
        next = l->next;
        free(l);
    }
    destroy(w->left);
    destroy(w->right);
    free(w);
}

void index_free(struct index *x) {
    destroy(x->root);
    free(x);
}
