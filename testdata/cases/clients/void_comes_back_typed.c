// A block that is handed out as void, and is larger than its struct, comes back as that struct.
// tolerate unproven
#include <stdlib.h>
typedef struct { char *name; char extra[]; } object;
void *object_new(unsigned extra) { return calloc(1, sizeof(object) + extra); }
int object_initial(object *o) { return o->name[0]; } // want unproven null-dereference
