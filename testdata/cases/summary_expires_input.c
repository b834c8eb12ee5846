// A string of the C library that a callee is given may be freed by a call that the callee makes.
// tolerate unproven
#include <locale.h>
static int first(const char *old) {
  setlocale(LC_ALL, "C");
  return old[0]; // want unproven use-after-free
}
int main(void) {
  char *old = setlocale(LC_ALL, "");
  return old ? first(old) : 0;
}
