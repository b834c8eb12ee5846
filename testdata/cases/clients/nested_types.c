// The analysis ends, however many members a type has at any depth, and knows that one may be passed on its own.
#include "nested_types.h"
int share(struct g *all, int *count) {
  *count = 1;
  all->b.b.b.b.b.b.b.b.b.b.b.b.b.b.b.b.b.b.b.b.b.b.b.b.b.b.b.b.a = 0;
  return 10 / *count; // want unproven division-by-zero
}
