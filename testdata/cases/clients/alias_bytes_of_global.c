// A client may pass the bytes of a number that is a global.
// tolerate unproven
#include <string.h>
int level;
int share(void *p) {
    level = 1;
    memset(p, 0, 4);
    return 10 / level; // want unproven division-by-zero
}
