// Correct: lists and trees that are made, copied, reversed and freed by recursion.
// flags: --memory shape
#include <stdlib.h>

struct node { struct node *next, *other; };

static struct node *make(struct node *next, struct node *other) {
    struct node *n = malloc(sizeof *n);
    if (!n)
        abort();
    *n = (struct node){next, other};
    return n;
}

static struct node *list(void) { return rand() ? make(list(), NULL) : NULL; }

static struct node *tree(int depth) { return depth > 0 ? make(tree(depth - 1), tree(depth - 1)) : NULL; }

static struct node *copy(const struct node *n) { return n ? make(copy(n->next), copy(n->other)) : NULL; }

static struct node *reverse(struct node *n, struct node *done) {
    if (!n)
        return done;
    struct node *rest = n->next;
    n->next = done;
    return reverse(rest, n);
}

static void clear(struct node **at) {
    if (*at) {
        clear(&(*at)->next);
        clear(&(*at)->other);
        free(*at);
        *at = NULL;
    }
}

int main(void) {
    struct node *a = reverse(list(), NULL);
    clear(&a);
    struct node *b = tree(rand()), *c = copy(b);
    clear(&b);
    clear(&c);
}
