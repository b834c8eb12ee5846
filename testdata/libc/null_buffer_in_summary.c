// A buffer that a caller passes may be null, and then realpath allocates one.
// tolerate unproven
#include <stdlib.h>

static char *resolve(char *buffer) { return realpath(".", buffer); }

int main(void) {
    char *p = resolve(NULL);
    free(p);
    return p ? *p : 0; // want unproven use-after-free
}
