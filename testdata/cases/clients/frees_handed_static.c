// A string that the library hands out may be static, and another entry frees it.
// tolerate unproven
#include <stdlib.h>
#include <string.h>
static char unknown[] = "unknown";
char *name_get(int known) { return known ? strdup("x") : unknown; }
void name_free(char *name) { free(name); } // want unproven invalid-free
