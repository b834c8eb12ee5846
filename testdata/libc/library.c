// A client's strings and streams are used as a program's own.
#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

char *copy(const char *s) {
    size_t size = strlen(s) + 1;
    char *p = malloc(size);
    return p ? memcpy(p, s, size) : NULL;
}

int last(const char *s) {
    size_t n = strlen(s);
    return n > 0 ? s[n - 1] : 0;
}

int save(FILE *out, const char *name, const int *value) {
    if (*value == 0 || printf("%s\n", name) < 0)
        return errno;
    return fprintf(out, "%d", 100 / *value);
}
