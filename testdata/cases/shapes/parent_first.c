// Correct: a tree whose nodes start with a link to their parent, which is how it is freed.
// flags: --memory shape
#include <stdio.h>
#include <stdlib.h>

struct node { struct node *parent, *left, *right; int key; };

int main(void) {
    struct node *root = NULL;
    for (int c; (c = getchar()) != EOF;) {
        struct node *parent = NULL, **at = &root;
        while (*at) {
            parent = *at;
            at = c < parent->key ? &parent->left : &parent->right;
        }
        if (!(*at = malloc(sizeof **at)))
            abort();
        **at = (struct node){parent, NULL, NULL, c};
    }
    for (struct node *n = root; n;) {
        if (n->left) {
            n = n->left;
        } else if (n->right) {
            n = n->right;
        } else {
            struct node *parent = n->parent;
            if (parent)
                *(parent->left == n ? &parent->left : &parent->right) = NULL;
            free(n);
            n = parent;
        }
    }
}
