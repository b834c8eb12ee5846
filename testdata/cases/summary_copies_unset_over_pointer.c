// A pointer that a callee overwrites with unset bytes no longer holds its block.
// tolerate unproven
#include <stdlib.h>
struct holder { int *p; long x, y, z; } kept;
static void reset(struct holder *out) {
  struct holder blank;
  blank.x = 1;
  *out = blank;
}
int main(void) {
  kept.p = malloc(sizeof(int)); // want unproven memory-leak
  reset(&kept);
  return 0;
}
