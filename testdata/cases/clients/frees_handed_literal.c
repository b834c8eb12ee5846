// A client cannot tell the literal that an entry returns from the block that it returns at other times.
// tolerate unproven
#include <stdlib.h>
#include <string.h>
char *name_get(int known) { return known ? strdup("x") : "unknown"; }
void name_free(char *name) { free(name); } // want unproven invalid-free
