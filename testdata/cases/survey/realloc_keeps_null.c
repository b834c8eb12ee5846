// A null pointer is still null after its block is reallocated.
// tolerate unproven
#include <stdlib.h>
int __VERIFIER_nondet_int(void);
static int **table, x;
static int get(int i) {
  return *table[i & 3]; // want unproven null-dereference
}
int main(void) {
  if (!(table = calloc(2, sizeof *table))) abort();
  table[0] = &x;
  if (!(table = realloc(table, 4 * sizeof *table))) abort();
  table[2] = table[3] = &x;
  int r = get(__VERIFIER_nondet_int());
  free(table);
  return r;
}
