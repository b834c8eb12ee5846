// What is stored in a member is read through a pointer that may lead to that member.
// tolerate unproven
#include <stdlib.h>
struct item { int *data; };
int item_renew(struct item *it, int **out) {
  if (!(it->data = malloc(sizeof(int)))) abort();
  return **out; // want unproven uninitialized-read
}
struct other { long *data; };
static long none;
void other_reset(struct other *it, long **out) {
  it->data = &none;
  free(*out); // want unproven invalid-free
}
