// The top is at most the size, which is that of the cells, and those below the top are set.
#include <stdlib.h>
typedef struct { int top, size; double *cells; } stack;
stack *stack_new(int size) {
  if (size <= 0) return NULL;
  stack *s = malloc(sizeof *s);
  if (!s) return NULL;
  s->cells = malloc(size * sizeof *s->cells);
  if (!s->cells) { free(s); return NULL; }
  s->top = 0, s->size = size;
  return s;
}
int stack_push(stack *s, double x) {
  if (s->top == s->size) {
    if (s->size > 1 << 20) return -1;
    double *more = realloc(s->cells, 2 * s->size * sizeof *more);
    if (!more) return -1;
    s->cells = more; s->size *= 2;
  }
  s->cells[s->top++] = x; return 0;
}
int stack_pop(stack *s, double *x) { if (s->top == 0) return -1; *x = s->cells[--s->top]; return 0; }
double stack_sum(stack *s) { double t = 0; for (int i = 0; i < s->top; i++) t += s->cells[i]; return t; }
void stack_free(stack *s) { if (s) { free(s->cells); free(s); } }
