// Each function has one fault that only shows in a list or tree of some size.
// flags: --memory shape
// tolerate unproven
#include <stdlib.h>

struct node { struct node *next, *prev; };

#define BUILD(head, both)                        \
    struct node *head = NULL;                    \
    while (rand()) {                             \
        struct node *n = calloc(1, sizeof *n);   \
        if (!n)                                  \
            abort();                             \
        if ((n->next = head) && both)            \
            head->prev = n;                      \
        head = n;                                \
    }

static void destroy(struct node *n) {
    for (struct node *next; n; n = next) {
        next = n->next; // want unproven use-after-free
        free(n);
    }
}

static void lost_tail(void) {
    BUILD(head, 1) // want unproven memory-leak
    if (head && head->next && head->next->next)
        head->next->next->next = NULL;
    destroy(head);
}

static void stale_prev(void) {
    BUILD(head, 1)
    struct node *at = head;
    while (at && at->next && rand())
        at = at->next;
    if (at && at->next && at->next->next) {
        struct node *gone = at->next;
        at->next = gone->next;
        free(gone);
    }
    while (at && at->next)
        at = at->next;
    while (at)
        at = at->prev; // want unproven use-after-free
    destroy(head);
}

static void shared_tail(void) {
    BUILD(head, 1)
    struct node *other = head;
    while (other && rand())
        other = other->next;
    destroy(head);
    destroy(other);
}

static void forget_last(struct node *n) {
    if (n && n->next) {
        forget_last(n->next);
        free(n);
    }
}

static void free_first(struct node *n) {
    if (n) {
        free(n->next); // want unproven use-after-free
        free_first(n->next);
    }
}

static void quit_at_end(struct node *n) {
    if (!n)
        exit(0);
    quit_at_end(n->next);
}

int main(void) {
    switch (rand()) {
    case 0:
        lost_tail();
        break;
    case 1:
        stale_prev();
        break;
    case 2:
        shared_tail();
        break;
    case 3: {
        BUILD(head, 0) // want unproven memory-leak
        forget_last(head);
        break;
    }
    case 4: {
        BUILD(head, 0) // want unproven memory-leak
        free_first(head);
        break;
    }
    default: {
        BUILD(head, 0) // want unproven memory-leak
        char *volatile lost = malloc(1); // want unproven memory-leak
        if (rand())
            lost = NULL;
        quit_at_end(head);
    }
    }
}
