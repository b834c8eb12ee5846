// A handle that is handed out with its type comes back as void.
// tolerate unproven
#include <stdlib.h>
typedef struct { char *name; } object;
object *object_new(void) { return calloc(1, sizeof(object)); }
int on_event(void *context) { object *o = context; return o->name[0]; } // want unproven null-dereference
