// What a thread does before pthread_exit is seen after the join.
// tolerate unproven
#include <pthread.h>
#include <stdlib.h>

static int step = 1;
static void stop(void) {
    step = 0;
    pthread_exit(NULL);
}
static void *run(void *unused) {
    stop();
    return NULL;
}

int main(void) {
    pthread_t t;
    if (pthread_create(&t, NULL, run, NULL)) abort();
    pthread_join(t, NULL);
    return 8 / step; // want unproven division-by-zero
}
