// A pointer that a loop copies byte by byte leads to the block that its source did.
// tolerate unproven
#include <stddef.h>
struct ref { int *to; };
static int one, four[4];
static void copy(void *to, const void *from, size_t n) {
  unsigned char *p = to;
  for (const unsigned char *q = from; n > 0; n--) *p++ = *q++;
}
int main(int argc, char **argv) {
  int *narrow = &one, *wide = four;
  struct ref small = {&one}, large = {four};
  unsigned char *to = (unsigned char *)&wide, *from = (unsigned char *)&narrow;
  for (size_t i = 0; i < sizeof wide; i++) to[i] = from[i];
  copy(&large, &small, sizeof large);
  if (argc > 1) return wide[2]; // want unproven out-of-bounds
  return large.to[2]; // want unproven out-of-bounds
}
