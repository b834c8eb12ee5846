// Correct code, in which only a caller's data or a count rules out the fault.
// tolerate unproven
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

struct shared { int users, size; };

static void let_go(struct shared *s) {
    if (--s->users == 0)
        free(s);
}

int size_after_one_user_leaves(struct shared *s) {
    let_go(s);
    return s->size;
}

static int size_or_zero(const struct shared *s) { return s ? s->size : 0; }

int defended_by_callee(struct shared *s) {
    size_or_zero(s);
    return s->users;
}

int same_bit_twice(unsigned flags, int given) {
    int saved;
    if (flags & 4)
        saved = given;
    flags |= 1;
    return flags & 4 ? saved : 0;
}

static char **lines;
static unsigned line_count;

void line_add(void) { line_count += lines != NULL; }

int repeats_last(const char *line) {
    if (!lines && !(lines = calloc(64, sizeof *lines)))
        return 0;
    return line_count && strcmp(lines[(line_count - 1) % 64], line) == 0;
}

void flushed_when_full(void) {
    static char pending[512];
    int used = 0;
    for (int key; (key = getchar()) != EOF;) {
        pending[used++] = (char)key;
        if (used == sizeof pending)
            used = 0;
    }
}
