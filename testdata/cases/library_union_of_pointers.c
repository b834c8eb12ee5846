// Reading a union by the wrong member is a finding there, and not at each later use.
#include <stdlib.h>
struct pair { long left, right; };
struct flag { char on; };
struct value { int is_pair; union { struct pair *pair; struct flag *flag; } as; };
static struct pair the_pair;
static struct flag the_flag;
static struct pair *a_pair(void) { return &the_pair; }
struct value *value_new(int is_pair) {
  struct value *v = malloc(sizeof *v);
  if (!v) return NULL;
  if ((v->is_pair = is_pair)) v->as.pair = a_pair();
  else v->as.flag = &the_flag;
  return v;
}
static struct pair *pair_of(struct value *v) {
  return v->as.pair; // want unproven invalid-pointer
}
long value_right(struct value *v) { return pair_of(v)->right; }
