// Correct: a cyclic list whose links are embedded in its items, used from both ends.
// flags: --memory shape
// flags: --memory shape --values interval
#include <stddef.h>
#include <stdio.h>
#include <stdlib.h>

struct link { struct link *next, *prev; };
struct job { int priority; struct link link; };
#define JOB(l) ((struct job *)((char *)(l) - offsetof(struct job, link)))

static void add_after(struct link *at, struct link *l) {
    l->next = at->next;
    l->prev = at;
    at->next->prev = l;
    at->next = l;
}

static void drop(struct link *l) {
    l->prev->next = l->next;
    l->next->prev = l->prev;
    free(JOB(l));
}

int main(void) {
    struct link jobs = {&jobs, &jobs};
    for (int c; (c = getchar()) != EOF;) {
        struct job *j = malloc(sizeof *j);
        if (!j)
            break;
        j->priority = c;
        struct link *at = jobs.prev;
        while (at != &jobs && JOB(at)->priority > c)
            at = at->prev;
        add_after(at, &j->link);
    }
    for (struct link *at = jobs.next, *next; at != &jobs; at = next) {
        next = at->next;
        if (JOB(at)->priority % 2)
            drop(at);
    }
    while (jobs.prev != &jobs)
        drop(jobs.prev);
}
