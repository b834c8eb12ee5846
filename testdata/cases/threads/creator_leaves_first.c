// A thread may outlive what it was given, and no one may take what it returns.
// tolerate unproven
#include <pthread.h>
#include <stdlib.h>

static void *read_local(void *p) { return (void *)(long)*(int *)p; } // want unproven use-after-scope
static void *read_block(void *p) { return (void *)(long)*(int *)p; } // want unproven use-after-free
static void *make(void *unused) { return malloc(1); } // want unproven memory-leak

static void start(void) {
    pthread_t t;
    int argument = 1;
    if (!pthread_create(&t, NULL, read_local, &argument)) pthread_detach(t);
}

int main(void) {
    pthread_t t, u;
    int *block = calloc(1, sizeof *block);
    start();
    if (!block || pthread_create(&t, NULL, read_block, block) || pthread_create(&u, NULL, make, NULL)) abort();
    free(block);
    pthread_detach(t);
    pthread_detach(u);
}
