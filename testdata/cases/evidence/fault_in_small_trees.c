// A fault in every small tree is no error, as the search has not built the larger ones.
// exact levels
// tolerate unproven
#include <stdlib.h>
unsigned __VERIFIER_nondet_uint(void);
struct node { int key; struct node *left, *right; };
struct set { struct node *root; };
static void clear(struct set *s) {
  while (s->root) {
    struct node *it = s->root;
    if (it->left) {
      s->root = it->left;
      it->left = s->root->right; // want warning use-after-free
      s->root->right = it;
    } else {
      s->root = it->right;
      free(it);
    }
  }
}
int main(void) {
  struct set s = {0};
  while (__VERIFIER_nondet_uint() % 16) {
    struct node *n = calloc(1, sizeof *n), **at = &s.root;
    if (!n) abort();
    n->key = __VERIFIER_nondet_uint() % 6;
    while (*at) at = n->key < (*at)->key ? &(*at)->left : &(*at)->right;
    *at = n;
  }
  if (s.root && s.root->left) {
    struct node *up = s.root->left;
    up->right = s.root;
    s.root = up;
  }
  clear(&s);
}
