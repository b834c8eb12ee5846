// A library's list, whose nodes own a string, is proved once for any list.
#include <stdlib.h>
#include <string.h>

struct node { struct node *next; char *name; int v; };
struct list { struct node *head; };

struct list *list_new(void) { return calloc(1, sizeof(struct list)); }

int list_push(struct list *l, const char *s) {
    struct node *n = malloc(sizeof *n);
    if (!n) return -1;
    n->name = strdup(s);
    if (!n->name) {
        free(n);
        return -1;
    }
    n->v = 0;
    n->next = l->head;
    l->head = n;
    return 0;
}

int list_has(struct list *l, int v) {
    for (struct node *n = l->head; n; n = n->next)
        if (n->v == v) return 1;
    return 0;
}

// The client gets the string, and the list lets go of it.
char *list_pop(struct list *l) {
    struct node *n = l->head;
    if (!n) return NULL;
    char *name = n->name;
    l->head = n->next;
    free(n);
    return name;
}

void list_remove(struct list *l, int v) {
    struct node *prev = NULL, *cur = l->head;
    while (cur && cur->v != v) prev = cur, cur = cur->next;
    if (!cur) return;
    if (prev) prev->next = cur->next; else l->head = cur->next;
    free(cur->name);
    free(cur);
}

void list_swap(struct list *a, struct list *b) {
    struct list held = *a;
    *a = *b;
    *b = held;
}

void list_free(struct list *l) {
    struct node *n = l->head;
    while (n) {
        struct node *next = n->next;
        free(n->name);
        free(n);
        n = next;
    }
    free(l);
}
