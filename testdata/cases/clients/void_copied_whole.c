// A handle comes back as void, and is copied whole.
// tolerate unproven
#include <stdlib.h>
#include <string.h>
typedef struct { char *name; long id; } object;
object *object_new(void) { return calloc(1, sizeof(object)); }
int on_event(void *context) { object o = *(object *)context; return o.name[0]; } // want unproven null-dereference
