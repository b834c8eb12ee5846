// An error path returns the block that it has freed, which a client cannot tell from success.
// tolerate unproven
#include <stdlib.h>
#include <string.h>
typedef struct { char *name; } object;
object *object_new(void) {
  object *o = malloc(sizeof *o);
  if (o && !(o->name = strdup("x"))) free(o);
  return o;
}
int object_initial(object *o) { return o->name[0]; } // want unproven use-after-free
