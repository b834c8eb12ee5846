// tolerate unproven
// A copy that may be empty does not show that its source is live.
#include <stdlib.h>
#include <string.h>
struct box { char *bytes; size_t used; };
struct box *make(void) {
    struct box *a = calloc(1, sizeof *a);
    if (a) a->bytes = calloc(8, 1);
    return a;
}
void clear(struct box *a) { free(a->bytes), a->used = 0; }
void take(struct box *a, char *to) {
    if (!a->bytes) return;
    memcpy(to, a->bytes, a->used);
    free(a->bytes); // want unproven double-free
    a->bytes = 0;
}
