// A run that may be empty is no error, and the executions in which it is empty go on.
// tolerate unproven
#include <stdlib.h>
#include <string.h>
int table[4];
int main(void) {
    char copy[4], *p = calloc(1, 4);
    if (!p) return 0;
    int n = rand() % 2;
    free(p);
    memcpy(copy, p, n); // want unproven use-after-free
    table[4 + n] = 1;   // want unproven out-of-bounds
}
