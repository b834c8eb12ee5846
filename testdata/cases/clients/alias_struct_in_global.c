// A client may pass a struct that is a member or an element of an exported global.
// tolerate unproven
#include "types.h"
struct box screen;
struct point path[8];
int member(struct point *p) {
    screen.high.x = 1;
    p->x = 0;
    return 10 / screen.high.x; // want unproven division-by-zero
}
int element(struct point *p) {
    path[6].x = 1;
    p->x = 0;
    return 10 / path[6].x; // want unproven division-by-zero
}
