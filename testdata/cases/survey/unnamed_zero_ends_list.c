// An unnamed zero that is as wide as a pointer is read as null.
// tolerate unproven
#include <stdarg.h>
static int skip(int n, ...) {
  va_list list;
  va_start(list, n);
  while (va_arg(list, char *)) {}
  va_end(list);
  return 0;
}
int main(void) {
  int r = skip(1, "a", 0L);
  return 10 / r; // want unproven division-by-zero
}
