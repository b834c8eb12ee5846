// A client may call the functions in a struct that is returned in integer registers.
// tolerate unproven
// flags: -- --target=aarch64-linux-gnu
#include "types.h"
static int share(int n) { return 10 / n; } // want unproven division-by-zero
struct hooks hooks_get(void) { return (struct hooks){share}; }
