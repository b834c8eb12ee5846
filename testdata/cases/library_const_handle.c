// tolerate unproven
// The library hands out a constant, and writes to it when it comes back.
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
struct s { int n; };
static const struct s empty = {1};
struct s *make(void) { return (struct s *)&empty; }
void set(struct s *s) {
    s->n = 2; // want unproven invalid-pointer
}
