// A named entry that is passed an exported struct changes the pointers in it.
// tolerate unproven
// flags: --entry clear
#include "types.h"
struct span current = {"x", 1};
int clear(struct span *s) { s->data = 0; return current.data[0]; } // want unproven null-dereference
