// Each thread starts with its own copy of a thread-local variable, and leaves its creator's alone.
#include <pthread.h>
#include <stdlib.h>

static _Thread_local int zero, one = 1;

static void *good(void *unused) {
    zero = 0;
    return (void *)(long)(8 / one);
}

static void *bad(void *unused) { return (void *)(long)(8 / zero); } // want unproven division-by-zero

int main(int argc, char **argv) {
    pthread_t t;
    zero = 5;
    one = 0;
    if (pthread_create(&t, NULL, good, NULL)) abort();
    pthread_join(t, NULL);
    int share = 8 / zero;
    if (argc > 1 && !pthread_create(&t, NULL, bad, NULL)) pthread_join(t, NULL);
    return share;
}
