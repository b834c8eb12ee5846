// Unset bytes that a copy has brought are not lost sight of when their struct is passed in registers.
#include <stdlib.h>
struct point { int x, y; };
struct shape { struct point corner; };
struct shape *shape_new(void) {
  struct shape *s = malloc(sizeof *s);
  if (s) s->corner.x = 0;
  return s;
}
static int height(struct point p) { return p.y; } // want unproven uninitialized-read
int shape_height(const struct shape *s) {
  struct point own = s->corner;
  return height(own);
}
