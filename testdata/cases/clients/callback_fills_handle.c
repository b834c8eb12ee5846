// A callback stores a handle in a variable that it is lent.
// tolerate unproven
#include <stdlib.h>
#include <string.h>
typedef struct { char *name; } object;
object *object_new(void) { return calloc(1, sizeof(object)); }
int initial(void (*pick)(object **)) { object *o = NULL; pick(&o); return o ? o->name[0] : 0; } // want unproven null-dereference
