// After exit in an exit handler, the other handlers and the destructors still run.
#include <stdio.h>
#include <stdlib.h>
static int parts = 1;
static void first(void) {
    parts = 0;
    exit(1);
}
static void last(void) {
    printf("%d\n", 10 / parts); // want unproven division-by-zero
}
int main(void) {
    atexit(last);
    atexit(first);
}
