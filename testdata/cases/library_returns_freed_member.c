// tolerate unproven
// A constructor returns a fresh block whose member points to a block that it has freed.
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
struct s { char *buf; };
struct s *make(void) { struct s *s = malloc(sizeof *s); if (!s) abort(); char *b = calloc(1, 8); if (!b) abort(); s->buf = b; free(b); return s; }
int peek(struct s *s) {
    return *s->buf; // want unproven use-after-free
}
