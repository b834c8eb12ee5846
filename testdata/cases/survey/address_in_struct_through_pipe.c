// An address that is written out as part of a struct may come back.
// tolerate unproven
#include <unistd.h>
struct message { int *target; long kind; };
static int x = 1;
int main(void) {
  int ends[2];
  struct message sent = {&x, 1}, got;
  if (pipe(ends)) return 1;
  write(ends[1], &sent, sizeof sent);
  if (read(ends[0], &got, sizeof got) == sizeof got) *got.target = 0;
  return 10 / x; // want unproven division-by-zero
}
