// A number that is bad after the few turns that were tried is no error, as more turns make it good.
// exact levels
// tolerate unproven
#include <stdlib.h>
int __VERIFIER_nondet_int(void);
struct node { struct node *next; };
static struct node *head;
static unsigned count;
static void build(void) {
  while (__VERIFIER_nondet_int()) {
    struct node *n = malloc(sizeof *n);
    if (!n) abort();
    n->next = head, head = n, count++;
  }
}
static unsigned share(unsigned total) {
  return total / (count / 8); // want warning division-by-zero
}
static unsigned part(unsigned total, unsigned parts) {
  return total / parts; // want error division-by-zero
}
int main(void) {
  build();
  exit(__VERIFIER_nondet_int() ? share(part(100, 2)) : part(100, 0));
}
