// A block that is handed out in a struct by value is lost by a later call.
// tolerate unproven
#include <stdlib.h>
#include "types.h"
struct span span_new(void) { return (struct span){malloc(4), 4}; } // want unproven memory-leak
void span_clear(struct span *s) { s->data = NULL; }
