// The block escapes on one path and gets the callback on another.
// flags: --precision 1
#include <stddef.h>
int __VERIFIER_nondet_int(void);

struct job {
  void (*run)(void);
};
void submit(struct job *);

static int zero;
static void divide(void) { zero = 1 / zero; } // want unproven division-by-zero

int main(void) {
  struct job job = {NULL};
  for (int i = 0; i < 1000; i++)
    zero *= 1;
  if (__VERIFIER_nondet_int())
    submit(&job);
  else
    job.run = divide;
  submit(&job);
}
