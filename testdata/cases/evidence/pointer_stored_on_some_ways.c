// A fault that needs a pointer which only some of many ways have stored is no error.
// exact levels
// tolerate unproven
#include <stdlib.h>
int __VERIFIER_nondet_int(void);
struct item { int key, *data; };
static int noise;
static void attach(struct item *it, int *data) {
  if (__VERIFIER_nondet_int() & 1) it->key = 0;
  it->data = data;
}
int main(void) {
  unsigned n = (unsigned)__VERIFIER_nondet_int() % 5;
  struct item *it = calloc(1, sizeof *it), other;
  if (!it) abort();
  if (__VERIFIER_nondet_int() & 1) noise = 1;
  for (unsigned k = 0; k < n; k++) attach(it, &it->key);
  if (__VERIFIER_nondet_int() & 1) noise = 2;
  attach(&other, &noise);
  free(it->data);
  free(it); // want warning double-free
}
