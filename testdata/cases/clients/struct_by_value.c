// A struct that the library returns by value has a null member, and the client passes its address.
// tolerate unproven
#include <stdlib.h>
#include "types.h"
struct span span_empty(void) { return (struct span){NULL, 0}; }
int span_first(struct span *s) { return s->data[0]; } // want unproven null-dereference
