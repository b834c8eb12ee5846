// tolerate unproven
#include <stdlib.h>
int __VERIFIER_nondet_int(void);
struct node { struct node *next; int value; };
static struct node *head;
int main(void) {
    while (__VERIFIER_nondet_int()) {
        struct node *n = malloc(sizeof *n);
        if (!n) abort();
        *n = (struct node){head, __VERIFIER_nondet_int()};
        head = n;
    }
    if (!head || !head->next) return 0;
    struct node *second = head->next;
    second->value = 0;
    if (__VERIFIER_nondet_int()) return 1 / second->value; // want error division-by-zero
    free(second);
    return second->value; // want error use-after-free
}
