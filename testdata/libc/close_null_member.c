// A library that closes a member must have opened it.
// tolerate unproven
#include <stdio.h>
#include <stdlib.h>

struct log { FILE *f; };

struct log *log_open(const char *path) {
    struct log *l = malloc(sizeof *l);
    if (l)
        l->f = fopen(path, "w");
    return l;
}

void log_close(struct log *l) {
    fclose(l->f); // want unproven null-dereference
    free(l);
}
