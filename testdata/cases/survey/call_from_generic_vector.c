// A copy in which the survey loses the target of a call is a finding, in place of the callee's fault.
// tolerate unproven
#include <string.h>
struct vec { char *bytes; size_t size, used; };
static void push(struct vec *v, const void *x) { memcpy(v->bytes + v->used++ * v->size, x, v->size); }
static void get(struct vec *v, size_t i, void *x) { memcpy(x, v->bytes + i * v->size, v->size); } // want unproven out-of-bounds
static int seen[2];
static void mark(int i) { seen[i] = 1; }
int main(void) {
  char room[32];
  struct vec v = {room, sizeof(void (*)(int)), 0};
  void (*in)(int) = mark, (*out)(int);
  push(&v, &in);
  get(&v, 0, &out);
  out(2);
}
