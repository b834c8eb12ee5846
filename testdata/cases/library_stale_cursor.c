// tolerate unproven
// Another member points into the block that a call frees, and stays dangling after it.
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
struct s { char *buf, *cursor; };
struct s *make(void) { struct s *s = malloc(sizeof *s); if (!s) abort(); s->buf = s->cursor = calloc(1, 8); if (!s->buf) abort(); return s; }
void drop(struct s *s) { free(s->buf); s->buf = NULL; }
int peek(struct s *s) {
    return *s->cursor; // want unproven use-after-free
}
