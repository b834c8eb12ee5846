// tolerate unproven
// The library makes two handles share a block, and each destroy frees it.
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
struct s { char *buf; };
struct s *make(void) { struct s *s = malloc(sizeof *s); if (!s) abort(); s->buf = calloc(1, 8); return s; }
struct s *clone(struct s *s) { struct s *c = malloc(sizeof *c); if (c) *c = *s; return c; }
void destroy(struct s *s) {
    free(s->buf); // want unproven double-free
    free(s); }
