// A callback returns a handle, which is stored before it is used.
// tolerate unproven
#include <stdlib.h>
#include <string.h>
typedef struct { char *name; } object;
static object *current;
object *object_new(void) { return calloc(1, sizeof(object)); }
void choose(object *(*pick)(void)) { current = pick(); }
int current_initial(void) { return current ? current->name[0] : 0; } // want unproven null-dereference
