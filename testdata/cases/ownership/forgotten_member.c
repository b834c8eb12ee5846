// A destructor that forgets a member leaks it, and all else is proved.
#include <stdlib.h>
#include <string.h>

struct node { struct node *next; char *name; };
struct list { struct node *head; };

struct list *list_new(void) { return calloc(1, sizeof(struct list)); }

int list_push(struct list *l, const char *s) {
    struct node *n = malloc(sizeof *n);
    if (!n) return -1;
    n->name = strdup(s); // want warning memory-leak
    n->next = l->head;
    l->head = n;
    return 0;
}

void list_free(struct list *l) {
    for (struct node *n = l->head, *next; n; n = next) {
        next = n->next;
        free(n);
    }
    free(l);
}
