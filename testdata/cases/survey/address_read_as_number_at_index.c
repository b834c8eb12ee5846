// An address that is read as a number at a variable index may be written through.
// tolerate unproven
#include <stdint.h>
static union { int *pointer; uintptr_t bits; } stack[4];
static int x = 1;
static void clear(int i) {
  *(int *)stack[i & 3].bits = 0;
}
int main(void) {
  stack[0].pointer = &x;
  clear(0);
  return 10 / x; // want unproven division-by-zero
}
