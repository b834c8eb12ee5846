// A count that is kept beside a list says how far the list goes.
// flags: --memory shape
#include <stdio.h>
#include <stdlib.h>

struct node { struct node *next; int value; };

static struct node *push(struct node *rest, int value) {
    struct node *n = malloc(sizeof *n);
    if (!n)
        abort();
    *n = (struct node){rest, value};
    return n;
}

int main(void) {
    struct node *list = NULL;
    int count = 0;
    for (int c; count < 100000 && (c = getchar()) != EOF; count++)
        list = push(list, c);
    struct node *at = list;
    for (int i = 0; i < count; i++)
        at = at->next;
    at = list;
    for (int i = 0; i <= count && rand(); i++)
        at = at->next; // want warning null-dereference
    while (count-- > 0) {
        struct node *rest = list->next;
        free(list);
        list = rest;
    }
}
