// A push that forgets to link the old head loses the list.
#include <stdlib.h>

struct node { struct node *next; };

void push(struct node **head) {
    struct node *n = calloc(1, sizeof *n); // want unproven memory-leak
    if (n) *head = n;
}

void append(struct node **head) {
    while (*head) head = &(*head)->next;
    *head = calloc(1, sizeof **head); // want unproven memory-leak
}

void clear(struct node **head) {
    for (struct node *n = *head, *next; n; n = next) {
        next = n->next;
        free(n);
    }
    *head = NULL;
}
