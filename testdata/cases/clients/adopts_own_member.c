// A setter frees the old value and keeps the new one, which the getter has handed out.
// tolerate unproven
#include <stdlib.h>
#include <string.h>
typedef struct { char *name; } object;
object *object_new(void) { object *o = malloc(sizeof *o); if (!o || !(o->name = strdup("x"))) abort(); return o; }
char *object_name(object *o) { return o->name; }
void object_adopt(object *o, char *name) { free(o->name); o->name = name; }
int object_initial(object *o) { return o->name[0]; } // want unproven use-after-free
