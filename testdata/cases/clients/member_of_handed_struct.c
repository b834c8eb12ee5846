// The client passes a member of a struct that the library has made.
// tolerate unproven
#include <stdlib.h>
#include "types.h"
struct record *record_new(void) { return calloc(1, sizeof(struct record)); }
int span_first(struct span *s) { return s->data[0]; } // want unproven null-dereference
