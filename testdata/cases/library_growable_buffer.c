// What is used is at most the room, which is the size of the bytes.
#include <stdlib.h>
#include <string.h>
struct buffer { char *bytes; size_t used, room; };
struct buffer *buffer_new(size_t room) {
  if (room == 0 || room > 4096) room = 16;
  struct buffer *b = malloc(sizeof *b);
  if (!b) return NULL;
  b->bytes = malloc(room);
  if (!b->bytes) { free(b); return NULL; }
  b->used = 0; b->room = room;
  return b;
}
static int reserve(struct buffer *b, size_t more) {
  if (more <= b->room - b->used) return 0;
  if (more > 1 << 20) return -1;
  size_t room = b->used + more + 16;
  char *bytes = realloc(b->bytes, room);
  if (!bytes) return -1;
  b->bytes = bytes; b->room = room;
  return 0;
}
int buffer_put(struct buffer *b, char c) {
  if (reserve(b, 1)) return -1;
  b->bytes[b->used++] = c;
  return 0;
}
int buffer_pad(struct buffer *b, char c, size_t n) {
  if (reserve(b, n)) return -1;
  memset(b->bytes + b->used, c, n);
  b->used += n;
  return 0;
}
int buffer_last(const struct buffer *b) { return b->used ? b->bytes[b->used - 1] : -1; }
void buffer_clear(struct buffer *b) { b->used = 0; }
void buffer_free(struct buffer *b) { free(b->bytes); free(b); }
