// A list of structs from a header, passed as its first node or by the address of that.
#include <stdlib.h>
#include "chain.h"

struct node *prepend(struct node *head, int key) {
    struct node *n = malloc(sizeof *n);
    if (!n) return head;
    *n = (struct node){key, head};
    return n;
}

struct node *reverse(struct node *head) {
    struct node *done = NULL;
    while (head) {
        struct node *next = head->next;
        head->next = done;
        done = head, head = next;
    }
    return done;
}

int append(struct node **head, int key) {
    struct node *n = calloc(1, sizeof *n), *last = *head;
    if (!n) return -1;
    n->key = key;
    if (!last) {
        *head = n;
        return 0;
    }
    while (last->next) last = last->next;
    last->next = n;
    return 0;
}

void drop_second(struct node **head) {
    struct node *first = *head, *gone = first ? first->next : NULL;
    if (!gone) return;
    first->next = gone->next;
    free(gone);
}

void destroy(struct node *head) {
    for (struct node *next; head; head = next) {
        next = head->next;
        free(head);
    }
}
