// A copy in which the survey loses what unknown code reaches is a finding, in place of the fault that follows.
// tolerate unproven
#include <string.h>
struct vec { char *bytes; size_t size, used; };
static void push(struct vec *v, const void *x) { memcpy(v->bytes + v->used++ * v->size, x, v->size); }
static void get(struct vec *v, size_t i, void *x) { memcpy(x, v->bytes + i * v->size, v->size); } // want unproven out-of-bounds
void change(int **);
static int x = 1;
int main(void) {
  char room[32];
  struct vec v = {room, sizeof(int *), 0};
  int *in = &x, *out;
  push(&v, &in);
  get(&v, 0, &out);
  change(&out);
  return 10 / x;
}
