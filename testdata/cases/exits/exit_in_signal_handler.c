// A signal handler that calls exit runs the exit handlers in the state that it interrupts.
#include <signal.h>
#include <stdlib.h>
static char *buffer;
static void clean(void) {
    free(buffer); // want unproven double-free
}
static void stop(int number) { exit(1); }
int main(void) {
    buffer = malloc(1);
    atexit(clean);
    signal(SIGINT, stop);
    free(buffer);
    raise(SIGINT);
    buffer = NULL;
}
