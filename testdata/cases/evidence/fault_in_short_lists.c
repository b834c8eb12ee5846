// A dangling link that every short list leads to is no error, as the search has not built the longer ones.
// exact levels
// tolerate unproven
#include <stdlib.h>
unsigned __VERIFIER_nondet_uint(void);
struct link { struct link *next, *prev; };
int main(void) {
  struct link ring = {&ring, &ring};
  while (__VERIFIER_nondet_uint() % 4) {
    struct link *n = malloc(sizeof *n);
    if (!n) abort();
    n->next = &ring, n->prev = ring.prev;
    ring.prev->next = n;
    ring.prev = n;
  }
  struct link *last = ring.prev, *first = ring.next;
  if (last == first) exit(0);
  free(last);
  first->next->prev = &ring; // want warning use-after-free
  exit(0);
}
