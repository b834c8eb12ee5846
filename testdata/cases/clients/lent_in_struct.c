// A block that a global still holds is handed out in a struct, and passed back to be freed.
// tolerate unproven
#include <stdlib.h>
#include "types.h"
struct item { int value; };
static struct item *current;
struct found item_find(void) { if (!current) current = calloc(1, sizeof *current); return (struct found){current}; }
void item_free(struct item *i) { free(i); }
int item_current(void) { return current ? current->value : 0; } // want unproven use-after-free
