// tolerate unproven
// The callees go further than the paths that a summary names, so the survey has to carry their effects.
#include <stdio.h>
#include <stdlib.h>

struct link {
    struct link *next;
    int *value;
};

#define CHAIN(first, pointer) struct link d = {NULL, pointer}, c = {&d}, b = {&c}, first = {&b}

static void free_last(struct link *first) { free(first->next->next->next->value); }

static int freed_by_callee(void) {
    int *p = calloc(1, sizeof *p);
    if (!p)
        return 0;
    CHAIN(a, p);
    free_last(&a);
    return *p; // want unproven use-after-free
}

static int free_again(struct link *first) {
    int *last = first->next->next->next->value;
    if (!last)
        return 0;
    free(last); // want unproven double-free
    return 0;
}

static int freed_by_caller(void) {
    int *p = calloc(1, sizeof *p);
    CHAIN(a, p);
    free(p);
    return free_again(&a);
}

static void zero_last(struct link *first) { *first->next->next->next->value = 0; }

static int linked_between_calls(void) {
    int other = 1, parts = 1;
    CHAIN(a, &other);
    zero_last(&a);
    d.value = &parts;
    zero_last(&a);
    return 100 / parts; // want unproven division-by-zero
}

int main(void) {
    int chosen = getchar();
    return chosen == 0 ? freed_by_callee() : chosen == 1 ? freed_by_caller() : linked_between_calls();
}
