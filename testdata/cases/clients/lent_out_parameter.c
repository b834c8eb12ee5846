// A string that a global still holds is handed out through a parameter, and passed back to be freed.
// tolerate unproven
#include <stdlib.h>
#include <string.h>
static char *current;
void name_get(char **out) { if (!current) current = strdup("x"); *out = current; }
void name_free(char *name) { free(name); }
int name_initial(void) { return current ? current[0] : 0; } // want unproven use-after-free
