// An iterator that is passed by value dangles, as one that is passed by address does.
// tolerate unproven
#include <stdlib.h>
#include <string.h>
#include "types.h"
struct item { struct item *next; int value; };
static struct item *head;
void push(void) { struct item *i = calloc(1, sizeof *i); if (i) i->next = head, head = i; }
void pop(void) { struct item *i = head; if (i) head = i->next, free(i); }
struct iterator begin(void) { return (struct iterator){head}; }
int get(struct iterator it) { return it.at ? it.at->value : 0; } // want unproven use-after-free
