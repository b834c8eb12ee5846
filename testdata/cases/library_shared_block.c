// In a library, a new block that a large callee returns and also puts in a table can be changed by way of the table.
// tolerate unproven
#include <stdlib.h>
static unsigned *table[4];
static unsigned *make(unsigned i) {
  unsigned *p = malloc(sizeof *p), hash = i;
  if (!p) abort();
  for (int k = 0; k < 8; k++)
    for (int j = 0; j < 8; j++) hash = (hash * 31 + k) ^ (hash >> 3) ^ j;
  *p = 1;
  table[hash % 4] = p;
  return p;
}
unsigned share(unsigned i) {
  unsigned *p = make(i);
  for (int k = 0; k < 4; k++)
    if (table[k]) *table[k] = 0;
  return 1 / *p; // want unproven division-by-zero
}
