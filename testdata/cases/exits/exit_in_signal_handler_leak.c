// An exit handler that a signal runs early drops a block that would have been freed.
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
static char *buffer;
static void reset(void) { buffer = NULL; }
static void stop(int number) { exit(1); }
int main(void) {
    atexit(reset);
    signal(SIGINT, stop);
    buffer = malloc(1); // want unproven memory-leak
    getchar();
    free(buffer);
}
