// An entry frees a node that the library handed out while its list held it, and leaves the tail pointing to it.
// tolerate unproven
#include <stdlib.h>
typedef struct node { struct node *next, *prev; int value; } node;
typedef struct { node *head, *tail; } list;
list *list_new(void) { return calloc(1, sizeof(list)); }
node *list_push(list *l) {
  node *n = calloc(1, sizeof *n);
  if (!n) return NULL;
  if ((n->next = l->head)) l->head->prev = n; else l->tail = n;
  return l->head = n;
}
void list_remove(list *l, node *n) {
  if (n->prev) n->prev->next = n->next; else l->head = n->next;
  if (n->next) n->next->prev = n->prev;
  free(n);
}
int list_last(list *l) { return l->tail ? l->tail->value : 0; } // want unproven use-after-free
