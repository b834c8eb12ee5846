// Correct: a queue of any length whose nodes own a string.
// flags: --memory shape
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
struct line { struct line *next; char *text; };

int main(void) {
    struct line *first = NULL, **end = &first;
    char input[80];
    while (fgets(input, sizeof input, stdin)) {
        struct line *l = calloc(1, sizeof *l);
        if (!l || !(l->text = strdup(input)))
            abort();
        *end = l;
        end = &l->next;
    }
    while (first) {
        struct line *rest = first->next;
        fputs(first->text, stdout);
        free(first->text);
        free(first);
        first = rest;
    }
    return 0;
}
