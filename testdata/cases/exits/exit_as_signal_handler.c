// exit itself may be the handler of a signal.
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
static int parts = 1;
static void last(void) {
    printf("%d\n", 10 / parts); // want unproven division-by-zero
}
int main(void) {
    atexit(last);
    signal(SIGINT, exit);
    parts = 0;
    getchar();
    parts = 1;
}
