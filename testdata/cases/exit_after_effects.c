// tolerate unproven
// A handler sees what a callee did before it ended the program.
#include <stdlib.h>

static int *status;

static void report(void) {
    if (status)
        *status = 1; // want unproven use-after-free
}

static void give_up(void) {
    free(status);
    exit(1);
}

int main(void) {
    status = malloc(sizeof *status);
    atexit(report);
    give_up();
}
