// A summary does not take a store at an unknown index for the value of the one element that a later fill spares.
#include <stdlib.h>
#include <string.h>
int *make(void) {
    int *a = calloc(8, sizeof *a);
    if (!a) abort();
    a[rand() % 8] = 1;
    memset(a, 0, 7 * sizeof *a);
    return a;
}
int main(void) {
    int *a = make();
    int r = 10 / a[7]; // want unproven division-by-zero
    free(a);
    return r;
}
