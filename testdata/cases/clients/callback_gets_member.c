// A callback is lent a member of a heap block.
// tolerate unproven
#include <stdlib.h>
#include <string.h>
#include "types.h"
typedef struct { long id; struct span text; struct hooks hooks; } outer;
static int share(int n) { return 10 / n; } // want unproven division-by-zero
void visit(void (*text)(struct span *), void (*hooks)(struct hooks *)) {
  outer *o = calloc(1, sizeof *o);
  if (!o) return;
  o->hooks.share = share;
  text(&o->text), hooks(&o->hooks);
  free(o);
}
int span_first(struct span *s) { return s->data[0]; } // want unproven null-dereference
