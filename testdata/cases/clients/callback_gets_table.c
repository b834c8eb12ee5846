// A callback is lent a table of the library's functions, and may call them.
// tolerate unproven
#include <stdlib.h>
#include "types.h"
static int scale(int n) { return 100 / n; } // want unproven division-by-zero
static const struct plugin table = {scale};
void plugin_init(void (*enrol)(const struct plugin *)) { enrol(&table); }
