// A block is not held by one that realloc may have cut short, that was freed on one path, or whose allocation may have failed.
// flags: --precision 1
// flags:
#include <stdlib.h>

static char **shrunk, **freed, **failed, **whole;

int main(void) {
    if (!(shrunk = malloc(2 * sizeof *shrunk)) || !(freed = malloc(sizeof *freed)) || !(whole = malloc(2 * sizeof *whole)))
        abort();
    shrunk[0] = malloc(4);
    shrunk[1] = malloc(4); // want unproven memory-leak
    if (!(shrunk = realloc(shrunk, (rand() % 2 + 1) * sizeof *shrunk)))
        abort();
    whole[1] = malloc(4);
    if (!(whole = realloc(whole, (rand() % 2 + 2) * sizeof *whole)))
        abort();
    *freed = malloc(4); // want unproven memory-leak
    char *text = malloc(4); // want unproven memory-leak
    if ((failed = malloc(sizeof *failed)))
        *failed = text;
    if (rand())
        free(freed);
    while (rand())
        ;
    exit(0);
}
