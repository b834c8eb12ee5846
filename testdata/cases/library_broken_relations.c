// A relation between members that one entry breaks is relied on by none.
// tolerate unproven
#include <stdlib.h>
#define VECTOR(name) \
  struct name { int *items; unsigned used, room; }; \
  struct name *name##_new(void) { \
    struct name *v = malloc(sizeof *v); \
    if (v && !(v->items = malloc(4 * sizeof(int)))) abort(); \
    if (v) v->used = 0, v->room = 4; \
    return v; \
  }
VECTOR(claimed)
void claimed_grow(struct claimed *v) { v->room = 5; }
void claimed_push(struct claimed *v) {
  if (v->used < v->room) v->items[v->used++] = 1; // want unproven out-of-bounds
}
VECTOR(skipped)
void skipped_skip(struct skipped *v) { if (v->used < v->room) v->used++; }
int skipped_last(struct skipped *v) {
  return v->used ? v->items[v->used - 1] : 0; // want unproven uninitialized-read
}
VECTOR(other)
void other_take(struct other *v, struct other *from) { v->room = from->room; }
void other_grow(struct other *v) {
  int *more = malloc(8 * sizeof(int));
  if (more) v->items = more, v->room = 8;
}
void other_push(struct other *v) {
  if (v->used < v->room) v->items[v->used++] = 1; // want unproven out-of-bounds
}
VECTOR(lent)
void lent_ask(struct lent *v, void (*adjust)(unsigned *)) { adjust(&v->room); }
void lent_push(struct lent *v) {
  if (v->used < v->room) v->items[v->used++] = 1; // want unproven out-of-bounds
}
VECTOR(kept)
static struct kept *latest;
void kept_choose(struct kept *v) { latest = v; }
void kept_widen(void) { if (latest) latest->room = 9; }
void kept_push(struct kept *v) {
  if (v->used < v->room) v->items[v->used++] = 1; // want unproven out-of-bounds
}
VECTOR(shown)
unsigned *shown_room(struct shown *v) { return &v->room; }
void shown_push(struct shown *v) {
  if (v->used < v->room) v->items[v->used++] = 1; // want unproven out-of-bounds
}
