// tolerate unproven
// A function that runs at exit drops the last reference.
#include <stdlib.h>

static char *buffer;

static void reset(void) { buffer = NULL; }

int main(void) {
    buffer = malloc(8); // want unproven memory-leak
    atexit(reset);
}
