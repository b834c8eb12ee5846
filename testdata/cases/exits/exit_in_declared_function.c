// The attributes of a function that does not return do not keep it from running the exit handlers.
#include <stdio.h>
#include <stdlib.h>
__attribute__((noreturn, nonnull)) void die(const char *why);
static int parts = 1;
static void last(void) {
    printf("%d\n", 10 / parts); // want unproven division-by-zero
}
int main(void) {
    atexit(last);
    if (getchar() == 1) {
        parts = 0;
        die("bad input");
    }
}
