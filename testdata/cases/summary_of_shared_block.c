// A new block that a callee returns and also leaves elsewhere can be reached by both ways.
// tolerate unproven
#include <stdlib.h>
int __VERIFIER_nondet_int(void);
struct vector { int used; int *items[8]; };
static int *add(struct vector *v) {
  int *p = malloc(sizeof *p);
  if (!p || v->used < 0 || v->used >= 8) abort();
  *p = 1;
  v->items[v->used++] = p;
  return p;
}
static void drop(struct vector *v) {
  if (v->used < 1 || v->used > 8) abort();
  free(v->items[v->used - 1]);
}
struct box { int *first, *all[4]; };
static struct box *make(int i) {
  struct box *b = calloc(1, sizeof *b);
  int *p = malloc(sizeof *p);
  if (!b || !p) abort();
  *p = 1;
  b->first = b->all[i & 3] = p;
  return b;
}
int main(void) {
  int i = __VERIFIER_nondet_int(), result;
  if (__VERIFIER_nondet_int()) {
    struct vector v = {0};
    int *p = add(&v);
    drop(&v);
    result = *p; // want unproven use-after-free
    free(p);
    return result;
  }
  struct box *b = make(i);
  int *q = b->all[i & 3];
  if (q) *q = 0;
  result = 1 / *b->first; // want unproven division-by-zero
  free(b->first);
  free(b);
  return result;
}
