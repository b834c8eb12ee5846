// A struct that the library has made is passed by value, and no code reads it in place.
// tolerate unproven
#include <stdlib.h>
#include <string.h>
#include "types.h"
struct span *span_new(void) { return calloc(1, sizeof(struct span)); }
int span_first(struct span s) { return s.data[0]; } // want unproven null-dereference
