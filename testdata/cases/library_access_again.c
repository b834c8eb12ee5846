// An access through a pointer that was just used is no second finding, until its block may have been freed.
// exact levels
#include <stdlib.h>
struct entry { int key, value; };
struct table { struct entry *slots[8]; };
struct table *table_new(void) { return calloc(1, sizeof(struct table)); }
void table_put(struct table *t, unsigned i, struct entry *e) { t->slots[i % 8] = e; }
void table_drop(struct table *t, unsigned i) {
  free(t->slots[i % 8]); // want unproven double-free
}
int table_get(struct table *t, unsigned i) {
  i %= 8;
  if (!t->slots[i]->key) return 0; // want unproven null-dereference // want unproven use-after-free
  return t->slots[i]->value;
}
int table_get_after(struct table *t, unsigned i, struct entry *same) {
  i %= 8;
  if (!t->slots[i]->key) return 0; // want unproven null-dereference // want unproven use-after-free
  free(same);
  return t->slots[i]->value; // want unproven use-after-free
}
