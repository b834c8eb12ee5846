// tolerate unproven
// The constructor allocates sizeof a pointer, and a later call writes a member.
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
struct s { long a, b, c; };
struct s *make(void) { struct s *s = calloc(1, sizeof s); return s; }
void set(struct s *s) {
    s->c = 1; // want unproven out-of-bounds
}
