/* The clients of generated libraries, which only native runs have. They call what is
   offered in any order, and alias the arguments. What they pass is well formed. */
#ifdef NATIVE
#include "item.h"

enum { HANDLES = 3, CALLS = 10, MOST_OFFERS = 16, MOST_ITEMS = 64 };

static void *offers[MOST_OFFERS];
static unsigned offered;
#define OFFER(function) offers[offered++] = function;

static unsigned below(unsigned n) { return __VERIFIER_nondet_uint() % 251 % n; }

static void *any_offer(void) {
  if (!offered)
    native_stop();
  return offers[below(offered)];
}

/* Of open types. */

static item *items[MOST_ITEMS];
static unsigned item_count;
/* A client passes null, except in a link, only to a library that tests for it. */
static int passes_null;

static int on_action(item *a, item *b, wild p, wild *out, int n) {
  if (VALID(a, sizeof *a))
    a->key = 900 + below(2);
  if (VALID(p, sizeof *p) && below(2))
    *p = 910;
  return 920 + below(2);
}

static wild own_data(void) {
  wild data = native_own(2 * sizeof *data);
  *data = 930 + below(4);
  return data;
}

static item *own_item(int depth) {
  item *it = native_own(sizeof *it);
  *it = (item){940 + below(4), below(4), {950, 951}, below(4) ? own_data() : 0, .act = below(2) ? on_action : 0};
  it->next = depth > 0 && below(4) ? own_item(depth - 1) : 0;
  it->peer = depth > 0 && !below(4) ? own_item(0) : 0;
  return it;
}

/* tidy lists an item and those that it leads to, and mends what a call has left unset, dangling or not on the heap. */
static void tidy(item **link) {
  item *it = *link = OWNS(*link) ? *link : 0;
  for (unsigned i = 0; i < item_count; i++)
    if (items[i] == it)
      return;
  if (!it)
    return;
  if (item_count == MOST_ITEMS)
    native_stop();
  items[item_count++] = it;
  it->at = (pair){960, 961 + below(2)};
  it->hidden = 0;
  if (!it->data || !OWNS(it->data))
    it->data = passes_null ? 0 : own_data();
  if (it->data)
    *it->data = 970 + below(2);
  if (!it->act && !passes_null)
    it->act = on_action;
  tidy(&it->next);
  tidy(&it->peer);
}

/* A library that borrows neither keeps nor frees its third argument, which may then point into an item. */
static void use_items(int borrows, int tests_null) {
  passes_null = tests_null;
  item *roots[HANDLES] = {0};
  for (int call = 0; call < CALLS; call++) {
    memset(items, item_count = 0, sizeof items);
    for (item **root = roots; root < roots + HANDLES; root++) {
      if (!*root || !OWNS(*root))
        *root = own_item(below(4));
      tidy(root);
    }
    item *a = items[below(item_count)], *b = below(3) ? items[below(item_count)] : a;
    if (a->next && !below(4))
      b = a->next;
    wild p = own_data(), result = passes_null && below(2) ? 0 : own_data(), *out = below(4) ? &result : &b->data;
    if (!below(3))
      p = borrows && below(2) ? &b->key : b->data ? b->data : p;
    KEEP(roots)
    ((action *)any_offer())(a, b, p, out, below(5));
    /* What the client has seen, it may still refer to. */
    KEEP(items)
    KEEP(result)
  }
}

/* Of opaque types. */

typedef int listener(int *event);
typedef int operation(void *a, void *b, int n, listener *);

static int on_event(int *event) { return (*event = 980 + below(2)) + 2; }
static void *other_malloc(size_t size) { return malloc(size); }
static void other_free(void *p) { free(p); }

static void use_handles(void *create, void *destroy) {
  void *handles[HANDLES] = {0};
  for (int call = 0; call < 3 * CALLS; call++) {
    void **a = &handles[below(below(2) ? HANDLES : 1)], *b = handles[below(HANDLES)];
    if (!*a) {
      *a = ((void *(*)(int))create)(below(6));
    } else if (below(10)) {
      ((operation *)any_offer())(*a, b ? b : *a, (int)below(8) - 1, on_event);
    } else {
      ((void (*)(void *))destroy)(*a);
      *a = 0;
    }
  }
  KEEP(handles)
}

/* Of lists and trees that are passed by their first node. */

static int leads_to(void *from, void *to, size_t size) {
  void *found[MOST_ITEMS] = {from};
  for (unsigned i = 0, count = 1; i < count; i++) {
    if (found[i] == to)
      return 1;
    for (size_t word = 0; OWNS(found[i]) && VALID(found[i], size) && word < size / sizeof from; word++) {
      unsigned k = 0;
      for (found[count] = ((void **)found[i])[word]; found[k] != found[count];)
        k++;
      if (k == count && OWNS(found[k]) && ++count == MOST_ITEMS)
        native_stop();
    }
  }
  return 0;
}

/* next_head returns what a client goes on with after a call. It passes no freed block, and loses none itself. */
static void *next_head(void *old, void *new, size_t size) {
  if (old && OWNS(old) && !leads_to(new, old, size))
    KEEP(old)
  return new && OWNS(new) ? new : 0;
}

#endif
