// The turns that were not tried count, though no branch lies between their call and that of the fault.
// exact levels
// tolerate unproven
#include <stdlib.h>
int __VERIFIER_nondet_int(void);
struct node { struct node *next; };
static void build(struct node **head) {
  while (__VERIFIER_nondet_int()) {
    struct node *n = malloc(sizeof *n);
    if (!n) abort();
    n->next = *head, *head = n;
  }
}
static void cut_after_sixth(struct node *it) {
  for (int i = 1; it && i < 6; i++) it = it->next;
  it->next = NULL; // want warning null-dereference
}
int main(void) {
  struct node *head = NULL;
  build(&head);
  cut_after_sixth(head);
  abort();
}
