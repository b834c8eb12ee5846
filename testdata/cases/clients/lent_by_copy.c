// A block that a global still holds is copied out to the client, and passed back to be freed.
// tolerate unproven
#include <stdlib.h>
#include <string.h>
struct item { int value; };
static struct item *current;
void item_get(struct item **out) { if (!current) current = calloc(1, sizeof *current); memcpy(out, &current, sizeof current); }
void item_free(struct item *i) { free(i); }
int item_current(void) { return current ? current->value : 0; } // want unproven use-after-free
