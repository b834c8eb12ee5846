// tolerate unproven
// The library hands out a static object, and frees it when it comes back.
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
struct s { int n; };
static struct s fallback;
struct s *make(void) { struct s *s = calloc(1, sizeof *s); return s ? s : &fallback; }
struct s *shared(void) { return &fallback; }
void destroy(struct s *s) {
    free(s); // want unproven invalid-free
}
