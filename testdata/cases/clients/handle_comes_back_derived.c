// A struct that is handed out as its first member comes back as itself.
// tolerate unproven
#include "types.h"
#include <stdlib.h>
struct label { struct point at; char *text; };
struct point *label_new(void) { return calloc(1, sizeof(struct label)); }
int label_initial(struct label *l) { return l->text[0]; } // want unproven null-dereference
