// tolerate unproven
// An entry leaves the address of its own local in the handle.
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
struct s { int *at; };
static int zero;
struct s *make(void) { struct s *s = malloc(sizeof *s); if (s) s->at = &zero; return s; }
void aim(struct s *s) { int local = 1; s->at = &local; }
int peek(struct s *s) {
    return *s->at; // want unproven use-after-scope
}
