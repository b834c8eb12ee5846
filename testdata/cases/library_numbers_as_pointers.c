// A cast there and back keeps its block, and a number that is cast to a pointer spoils no other.
#include <stdint.h>
#include <stdlib.h>
static int count;
struct slot { void *item; int *counter; };
struct slot *slot_new(void) {
  struct slot *s = malloc(sizeof *s);
  if (s) s->item = NULL, s->counter = &count;
  return s;
}
void slot_number(struct slot *s, int n) { s->item = (void *)(intptr_t)n; }
int slot_is_empty(struct slot *s) { return s->item == NULL; }
void slot_clear_item(struct slot *s) {
  if (s->item) *(char *)s->item = 0; // want unproven invalid-pointer // want unproven out-of-bounds // want unproven use-after-free
}
int slot_count(struct slot *s) { return *(int *)(intptr_t)s->counter; }
