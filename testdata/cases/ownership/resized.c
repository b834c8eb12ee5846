// A buffer that is reallocated is lost if the failure overwrites it, and dangles if the new one is dropped or the size may be zero.
// tolerate unproven
#include <stdlib.h>
struct lossy { char *bytes; };
struct lossy *lossy_new(void) { return calloc(1, sizeof(struct lossy)); }
void lossy_grow(struct lossy *b) { b->bytes = realloc(b->bytes, 64); } // want unproven memory-leak
void lossy_free(struct lossy *b) { free(b->bytes); free(b); }

struct stale { short *bytes; };
struct stale *stale_new(void) {
  struct stale *b = malloc(sizeof *b);
  if (b) b->bytes = malloc(8);
  return b;
}
void stale_grow(struct stale *b) { free(realloc(b->bytes, 64)); }
void stale_free(struct stale *b) {
  free(b->bytes); // want unproven double-free
  free(b);
}

struct empty { long *bytes; };
struct empty *empty_new(void) { return calloc(1, sizeof(struct empty)); }
void empty_resize(struct empty *b, size_t n) {
  long *bytes = realloc(b->bytes, n);
  if (bytes) b->bytes = bytes;
}
void empty_free(struct empty *b) {
  free(b->bytes); // want unproven double-free
  free(b);
}
