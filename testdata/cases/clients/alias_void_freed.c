// A block that a client passes as characters may also be passed as void.
// tolerate unproven
#include <stdlib.h>
#include <string.h>
int take(char *old, const void *from) {
    char c;
    free(old);
    memcpy(&c, from, 1); // want unproven use-after-free
    return c;
}
