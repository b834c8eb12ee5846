// A client may call the functions in a table with which a block starts, and those in a local table that it is lent.
// tolerate unproven
#include "types.h"
#include <stdlib.h>
static int first(int n) { return 10 / n; }  // want unproven division-by-zero
static int second(int n) { return 10 / n; } // want unproven division-by-zero
void *make(void) {
  struct { struct hooks hooks; int more; } *p = calloc(1, sizeof *p);
  if (p) p->hooks.share = first;
  return p;
}
void lend(void (*visit)(struct hooks *)) {
  struct hooks own = {second};
  visit(&own);
}
int has_hook(struct hooks *h) { return h->share != NULL; }
