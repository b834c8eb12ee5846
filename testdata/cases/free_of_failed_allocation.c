// The pointer that is freed may be the null of another allocation, and then the first block lives on.
// tolerate unproven
#include <stdlib.h>
int __VERIFIER_nondet_int(void);

int main(void) {
  int *kept = calloc(1, sizeof *kept); // want unproven memory-leak
  if (!kept)
    return 0;
  int *failed = malloc(sizeof *failed);
  if (failed) {
    free(failed);
    free(kept);
    return 0;
  }
  int *either[2] = {kept, failed};
  int i = __VERIFIER_nondet_int() & 1;
  free(either[i]);
  return i ? 1 / *kept : 0; // want unproven division-by-zero
}
