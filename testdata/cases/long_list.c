// tolerate unproven
#include <stdlib.h>

struct node {
    int value;
    struct node *next;
};

struct queue {
    struct node *first;
    struct node *last;
};

static void append(struct queue *queue, int value)
{
    struct node *node = malloc(sizeof *node);
    if (node == NULL)
        abort();
    node->value = value;
    node->next = NULL;
    if (queue->last == NULL)
        queue->first = node;
    else
        queue->last->next = node;
    queue->last = node;
}

static int largest(const struct queue *queue)
{
    int best = 0;
    for (struct node *at = queue->first; at != NULL; at = at->next)
        if (at->value > best)
            best = at->value;
    return best;
}

int main(void)
{
    struct queue queue = {NULL, NULL};
    for (int i = 1; i <= 100; i++)
        append(&queue, i);
    int result = largest(&queue);
    while (queue.first != NULL) {
        struct node *rest = queue.first->next;
        free(queue.first);
        queue.first = rest;
    }
    return result;
}
