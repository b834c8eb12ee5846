// tolerate unproven
// A client passes a member beside its list, and the library frees the node that has it.
#include <stdlib.h>
struct node { struct node *next; int *data; };
int *drop(struct node *a, int **out) {
    *out = 0;
    if (a->next) {
        struct node *gone = a->next;
        a->next = gone->next;
        free(gone);
    }
    return *out; // want unproven use-after-free
}
