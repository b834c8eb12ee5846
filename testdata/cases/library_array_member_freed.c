// tolerate unproven
// An element at a computed index is freed and left in the array.
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
struct s { char *slots[4]; };
struct s *make(void) { return calloc(1, sizeof(struct s)); }
void fill(struct s *s, unsigned i) { if (i < 4 && !s->slots[i]) s->slots[i] = calloc(1, 1); }
void drop(struct s *s, unsigned i) { if (i < 4 && s->slots[i]) free(s->slots[i]); }
int peek(struct s *s) { if (!s->slots[2]) return 0;
    return *s->slots[2]; // want unproven use-after-free
}
