// A handle that is handed out through a pointer to void comes back.
// tolerate unproven
#include <stdlib.h>
#include <string.h>
typedef struct { char *name; } object;
int object_new(void **out) { *out = calloc(1, sizeof(object)); return *out == NULL; }
int object_initial(void *handle) { object *o = handle; return o->name[0]; } // want unproven null-dereference
