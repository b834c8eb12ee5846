// tolerate unproven
// A node found by a walk is freed and not unlinked, so the next call follows a dangling link.
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
struct n { struct n *next; int key; };
struct l { struct n *head; };
struct l *make(void) { return calloc(1, sizeof(struct l)); }
void push(struct l *l) { struct n *n = calloc(1, sizeof *n); if (n) n->next = l->head, l->head = n; }
void pop_last(struct l *l) { if (!l->head || !l->head->next || !l->head->next->next) return; struct n *n = l->head->next->next; while (n->next) n = n->next; free(n); }
int sum(struct l *l) { int r = 0; for (struct n *n = l->head; n; n = n->next)
    r |= n->key; // want unproven use-after-free
  return r; }
#ifdef CLIENT
int main(void) { struct l *l = make(); for (int i = 0; i < 5; i++) push(l); pop_last(l); return sum(l); }
#endif
