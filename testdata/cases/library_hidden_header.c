// A handle that the library makes has the header that its allocator puts in front.
#include <stdlib.h>
#include <string.h>
struct header { size_t size, pad; };
static size_t total;
static void *take(size_t n) {
  if (n > 1 << 20) return NULL;
  struct header *h = malloc(sizeof *h + n); // want unproven memory-leak
  if (!h) return NULL;
  h->size = n; total += n;
  return h + 1;
}
static void give(void *p) {
  if (!p) return;
  struct header *h = (struct header *)p - 1;
  total -= h->size;
  free(h);
}
struct item { char *name; int count; };
struct item *item_new(const char *name) {
  struct item *it = take(sizeof *it);
  if (!it) return NULL;
  it->name = take(strlen(name) + 1);
  if (!it->name) { give(it); return NULL; }
  strcpy(it->name, name);
  it->count = 0;
  return it;
}
int item_count(struct item *it) { return it->count; }
void item_free(struct item *it) { give(it->name); give(it); }
