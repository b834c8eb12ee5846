// A string that is handed out through a parameter comes back, as one that is returned does.
// tolerate unproven
#include <stdlib.h>
#include <string.h>
void name_get(char **out, int known) { *out = known ? strdup("x") : "unknown"; }
void name_free(char *name) { free(name); } // want unproven invalid-free
