// An entry that is passed a handle as void breaks its law.
// tolerate unproven
#include <stdlib.h>
typedef struct { int top, size; double *cells; } stack;
stack *stack_new(int size) {
  if (size <= 0) return NULL;
  stack *s = malloc(sizeof *s);
  if (!s || !(s->cells = calloc(size, sizeof *s->cells))) abort();
  s->top = 0, s->size = size;
  return s;
}
void stack_push(stack *s, double x) { if (s->top < s->size) s->cells[s->top++] = x; } // want unproven out-of-bounds
void on_reset(void *context) { stack *s = context; s->top = -1; }
