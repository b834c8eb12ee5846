// A member is freed on every path, and its holder only on some.
// tolerate unproven
#include <stdlib.h>
#include <string.h>
typedef struct { int count; char *name; } object;
object *object_new(void) {
  object *o = malloc(sizeof *o);
  if (!o || !(o->name = strdup("x"))) abort();
  o->count = 1;
  return o;
}
void object_share(object *o) { o->count = 2; }
void object_unref(object *o) { free(o->name); if (--o->count == 0) free(o); }
int object_initial(object *o) { return o->name[0]; } // want unproven use-after-free
