// What an entry leaves in a struct is there when the client passes that by value, in registers or in memory.
// tolerate unproven
#include "types.h"
void span_clear(struct span *s) { s->data = 0; }
int span_first(struct span s) { return s.data[0]; } // want unproven null-dereference
struct record record_empty(void) { return (struct record){0}; }
int record_first(struct record r) { return r.text.data[0]; } // want unproven null-dereference
