// The variables of a callee that exits are still there when the handlers run.
// tolerate unproven
#include <stdio.h>
#include <stdlib.h>
static char *name;
static void say(void) {
  if (name) puts(name); // want unproven out-of-bounds
}
static void work(void) {
  char own[2] = {'a', 'b'};
  name = own;
  exit(1);
}
int main(void) {
  atexit(say);
  work();
}
