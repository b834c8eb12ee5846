// A program that only a signal handler ends has its blocks judged too.
#include <signal.h>
#include <stdlib.h>
#include <unistd.h>
static char *kept;
static void stop(int number) { exit(0); }
int main(void) {
    signal(SIGINT, stop);
    kept = malloc(1); // want unproven memory-leak
    kept = malloc(2);
    for (;;)
        pause();
}
