// Correct: a tree of any size, built and freed by recursion.
// flags: --memory shape
#include <stdio.h>
#include <stdlib.h>
struct tree { struct tree *left, *right; int key; };

static struct tree *insert(struct tree *t, int key) {
    if (!t) {
        if (!(t = calloc(1, sizeof *t)))
            abort();
        t->key = key;
    } else if (key < t->key) {
        t->left = insert(t->left, key);
    } else {
        t->right = insert(t->right, key);
    }
    return t;
}

static void destroy(struct tree *t) {
    if (t) {
        destroy(t->left);
        destroy(t->right);
        free(t);
    }
}

int main(void) {
    struct tree *root = NULL;
    for (int c; (c = getchar()) != EOF;)
        root = insert(root, c);
    destroy(root);
    return 0;
}
