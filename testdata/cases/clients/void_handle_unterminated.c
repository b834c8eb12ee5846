// A handle of type void starts with characters that the library leaves with no terminator.
// tolerate unproven
#include <stdlib.h>
#include <string.h>
struct object { char name[8]; };
void *object_new(const char *name) { struct object *o = malloc(sizeof *o); if (o) strncpy(o->name, name, 8); return o; }
size_t object_length(void *handle) { struct object *o = handle; return strlen(o->name); } // want unproven out-of-bounds
