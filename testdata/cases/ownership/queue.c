// A queue in static variables, with a tail and links back that own nothing.
#include <stdlib.h>

struct job { struct job *prev, *next; int id; };
static struct job *head, *tail;

int enqueue(int id) {
    struct job *j = malloc(sizeof *j), *last = tail;
    if (!j) return -1;
    j->id = id, j->next = NULL, j->prev = last;
    if (last) last->next = j; else head = j;
    tail = j;
    return 0;
}

static void discard(struct job *j) {
    struct job *prev = j->prev, *next = j->next;
    if (prev) prev->next = next; else head = next;
    if (next) next->prev = prev; else tail = prev;
    free(j);
}

void cancel(int id) {
    for (struct job *j = head; j; j = j->next)
        if (j->id == id) {
            discard(j);
            return;
        }
}

void cancel_newest(void) {
    struct job *j = tail;
    if (j) discard(j);
}
