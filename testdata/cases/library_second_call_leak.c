// tolerate unproven
// A second call overwrites the only pointer to the first block.
#include <stdlib.h>

static char *buffer;

void init(void) {
    buffer = malloc(8); // want unproven memory-leak
}
