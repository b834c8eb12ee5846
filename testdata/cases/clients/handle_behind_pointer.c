// The client stores a handle in its own variable, and passes the address of that.
// tolerate unproven
#include <stdlib.h>
typedef struct { char *name; } object;
object *object_new(void) { object *o = malloc(sizeof *o); if (o) o->name = "none"; return o; }
void object_destroy(object **p) {
  if (!*p) return;
  free((*p)->name); // want unproven invalid-free
  free(*p);
  *p = NULL;
}
