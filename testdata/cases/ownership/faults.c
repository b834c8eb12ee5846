// tolerate unproven
// Each list here has one fault, which must keep its finding.
#include <stdlib.h>

#define LIST(n) \
    struct n { struct n *next; int key; }; \
    struct n##_list { struct n *head, *tail; }; \
    struct n##_list *n##_new(void) { return calloc(1, sizeof(struct n##_list)); }
#define PUSH(n) void n##_push(struct n##_list *l) { struct n *x = calloc(1, sizeof *x); if (x) x->next = l->head, l->head = x; }
#define FREE(n) void n##_free(struct n##_list *l) { for (struct n *x = l->head, *next; x; x = next) next = x->next, free(x); free(l); }

LIST(early) PUSH(early)
void early_free(struct early_list *l) {
    for (struct early *x = l->head; x;) {
        free(x);
        x = x->next; // want unproven use-after-free
    }
    free(l);
}

LIST(dropped) FREE(dropped)
PUSH(dropped) // want unproven memory-leak
void dropped_pop(struct dropped_list *l) { if (l->head) l->head = l->head->next; }

LIST(linked) PUSH(linked)
FREE(linked) // want unproven use-after-free
void linked_remove(struct linked_list *l, int key) {
    for (struct linked *x = l->head; x; x = x->next)
        if (x->key == key) { free(x); return; }
}

LIST(twice) PUSH(twice)
FREE(twice) // want unproven use-after-free
void twice_share(struct twice_list *to, struct twice_list *from) { if (!to->head) to->head = from->head; }

LIST(ring) PUSH(ring)
FREE(ring) // want unproven use-after-free
void ring_close(struct ring_list *l) {
    struct ring *x = l->head;
    while (x && x->next) x = x->next;
    if (x) x->next = l->head;
}

LIST(stale)
void stale_append(struct stale_list *l) {
    struct stale *x = calloc(1, sizeof *x);
    if (!x) return;
    if (l->tail) l->tail->next = x; else l->head = x; // want unproven use-after-free
    l->tail = x;
}
void stale_pop(struct stale_list *l) {
    struct stale *x = l->head;
    if (x) l->head = x->next, free(x);
}

// The library hands out a node that its list holds, and frees it there.
LIST(lent) PUSH(lent)
FREE(lent) // want unproven use-after-free
struct lent *lent_second(struct lent_list *l) { return l->head ? l->head->next : NULL; }
void lent_delete(struct lent *x) { free(x); }

// The first node is the client's, and the second is the library's to lose.
struct bare { struct bare *next; };
struct bare *bare_push(struct bare *head) {
    struct bare *x = malloc(sizeof *x); // want unproven memory-leak
    if (!x) return head;
    x->next = head;
    return x;
}
void bare_drop_second(struct bare *head) { if (head && head->next) head->next = head->next->next; }

// A recursive destructor leaves the root where it was.
struct tree { struct tree *left, *right; int key; };
static void tree_free(struct tree *t) { if (t) tree_free(t->left), tree_free(t->right), free(t); }
void tree_clear(struct tree **root) { tree_free(*root); }
void tree_grow(struct tree **root) {
    struct tree *t = calloc(1, sizeof *t);
    if (t) t->left = *root, *root = t;
}
int tree_top(struct tree **root) {
    return *root ? (*root)->key : 0; // want unproven use-after-free
}
