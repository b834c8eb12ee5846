// A pointer that a loop copies byte by byte is not taken for the one that it replaces.
// tolerate unproven
#include <stddef.h>
struct ref { int *to; };
static int one, four[4];
static void copy(void *to, const void *from, size_t n) {
  unsigned char *p = to;
  for (const unsigned char *q = from; n > 0; n--) *p++ = *q++;
}
static int *shared = &one;
static int after_null(void) {
  int *none = NULL;
  copy(&shared, &none, sizeof none);
  return *shared; // want unproven null-dereference
}
int main(int argc, char **argv) {
  if (argc > 2) return after_null();
  int *narrow = &one, *wide = four;
  struct ref small = {&one}, large = {four};
  unsigned char *to = (unsigned char *)&wide, *from = (unsigned char *)&narrow;
  for (size_t i = 0; i < sizeof wide; i++) to[i] = from[i];
  copy(&large, &small, sizeof large);
  if (argc > 1) return wide[2]; // want unproven invalid-pointer
  return large.to[2]; // want unproven invalid-pointer
}
