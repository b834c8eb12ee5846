// A read that an earlier one has answered for is no finding, until a copy or a new address comes between.
#include <stdlib.h>
#include <string.h>
struct table { int cells[8]; int at; };
struct table *table_new(void) {
  struct table *t = malloc(sizeof *t);
  if (t) t->at = 0;
  return t;
}
int table_twice(struct table *t) {
  if (t->cells[t->at & 7] < 0) return 0; // want unproven uninitialized-read
  return t->cells[t->at & 7];
}
int table_next(struct table *t, struct table *same) {
  if (t->cells[t->at & 7] < 0) return 0; // want unproven uninitialized-read
  same->at = 1;
  return t->cells[t->at & 7]; // want unproven uninitialized-read
}
int table_copied(struct table *t, struct table *same, struct table *other, int i) {
  t->cells[i & 7] = 1;
  memmove(same->cells, other->cells, sizeof t->cells);
  return t->cells[i & 7]; // want unproven uninitialized-read
}
int table_turns(struct table *t, struct table *same, int n) {
  int any = t->cells[t->at & 7]; // want unproven uninitialized-read
  for (; n > 0; n--) {
    any |= t->cells[t->at & 7]; // want unproven uninitialized-read
    same->at = n;
  }
  return any;
}
