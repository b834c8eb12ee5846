// A copy in which the survey loses the address of an exit handler is a finding, in place of the handler's fault.
// tolerate unproven
#include <stdlib.h>
#include <string.h>
struct vec { char *bytes; size_t size, used; };
static void push(struct vec *v, const void *x) { memcpy(v->bytes + v->used++ * v->size, x, v->size); }
static void get(struct vec *v, size_t i, void *x) { memcpy(x, v->bytes + i * v->size, v->size); } // want unproven out-of-bounds
static int seen[2], next = 2;
static void mark(void) { seen[next] = 1; }
int main(void) {
  char room[32];
  struct vec v = {room, sizeof(void (*)(void)), 0};
  void (*in)(void) = mark, (*out)(void);
  push(&v, &in);
  get(&v, 0, &out);
  atexit(out);
}
