// The shorter of two blocks leaves the end of the new one unset.
// flags: --malloc-never-fails
// tolerate unproven
#include <stdlib.h>
int __VERIFIER_nondet_int(void);

int main(void) {
  int *either[2] = {calloc(4, sizeof(int)), calloc(1, sizeof(int))};
  int *grown = realloc(either[__VERIFIER_nondet_int() & 1], 4 * sizeof(int));
  int last = grown[3]; // want unproven uninitialized-read
  free(grown);
  return last;
}
