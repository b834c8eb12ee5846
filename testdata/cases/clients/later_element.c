// A client may pass any element of an array of structs.
// tolerate unproven
#include "types.h"
const struct span spans[2] = {{"x", 1}, {0, 0}};
int span_first(const struct span *s) { return s->data[0]; } // want unproven null-dereference
