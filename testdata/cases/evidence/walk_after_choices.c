// A walk that fails on the links that one choice builds is no error, as other choices build others.
// flags: --memory recency --precision 2
// exact levels
// tolerate unproven
#include <stdlib.h>
unsigned __VERIFIER_nondet_uint(void);
struct node { int key; struct node *next; };
struct set { struct node *chains[3]; };
static void insert(struct set *s, int key) {
  struct node *n = calloc(1, sizeof *n);
  if (!n) abort();
  n->key = key;
  n->next = s->chains[key % 3];
  s->chains[key % 3] = n;
  s->chains[0] = n;
}
static void move(struct set *s, struct set *t) {
  for (int i = 0; i < 3; i++)
    while (s->chains[i]) {
      struct node *it = s->chains[i];
      int j = (it->key + 1) % 3;
      s->chains[i] = it->next;
      it->next = t->chains[j];
      t->chains[j] = it;
    }
}
static void clear(struct set *s) {
  for (int i = 0; i < 3; i++)
    while (s->chains[i]) {
      struct node *gone = s->chains[i];
      s->chains[i] = gone->next; // want warning use-after-free
      free(gone);
    }
}
int main(void) {
  struct set s = {0}, t = {0};
  int key = 1;
  while (__VERIFIER_nondet_uint() % 4) insert(&s, key = __VERIFIER_nondet_uint() % 6);
  insert(&s, key);
  move(&s, &t);
  clear(&t);
}
