// The client stores a handle in an exported global.
// tolerate unproven
#include <stdlib.h>
typedef struct { char *name; } object;
object *current;
object *object_new(void) { return calloc(1, sizeof(object)); }
int current_initial(void) { return current ? current->name[0] : 0; } // want unproven null-dereference
