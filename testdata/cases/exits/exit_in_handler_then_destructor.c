// What an exit handler has made before it exits is there for the destructors.
// tolerate unproven
#include <stdio.h>
#include <stdlib.h>
static int *count;
static void first(void) {
    count = malloc(sizeof *count);
    exit(1);
}
__attribute__((destructor)) static void last(void) {
    if (count)
        printf("%d\n", *count + 1); // want unproven uninitialized-read
}
int main(void) { atexit(first); }
