// Unknown code that does not return may run the exit handlers.
#include <stdio.h>
#include <stdlib.h>
_Noreturn void die(const char *why);
static char *buffer;
static void clean(void) {
    free(buffer); // want unproven double-free
}
int main(void) {
    buffer = malloc(1);
    atexit(clean);
    free(buffer);
    if (getchar() == 1)
        die("bad input");
    buffer = NULL;
}
