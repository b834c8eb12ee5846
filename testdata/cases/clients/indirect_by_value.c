// A struct that is passed by value as the address of a copy has its type.
// tolerate unproven
// flags: -- --target=aarch64-linux-gnu
#include "types.h"
struct big big_empty(void) { return (struct big){0}; }
int big_first(struct big b) { return b.data[0]; } // want unproven null-dereference
