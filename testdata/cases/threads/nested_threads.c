// A thread's own thread may outlive it, and a pipe can order two threads.
// tolerate unproven
#include <pthread.h>
#include <stdlib.h>
#include <unistd.h>

static int step = 1, channel[2];

static void *grandchild(void *unused) {
    step = 0;
    write(channel[1], "x", 1);
    return NULL;
}

static void *child(void *unused) {
    pthread_t t;
    if (pthread_create(&t, NULL, grandchild, NULL)) abort();
    pthread_detach(t);
    return NULL;
}

int main(void) {
    pthread_t t;
    char c;
    if (pipe(channel) || pthread_create(&t, NULL, child, NULL)) abort();
    pthread_join(t, NULL);
    if (read(channel[0], &c, 1) != 1) abort();
    return 8 / step; // want unproven division-by-zero
}
