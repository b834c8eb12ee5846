// Unknown code that is given a handle may join the thread.
#include <time.h>
#include <pthread.h>
#include <semaphore.h>
#include <stdlib.h>
void await(pthread_t);
int table[4], at;
void *work(void *unused) {
    at = 9;
    return 0;
}
int main(void) {
    pthread_t t;
    if (pthread_create(&t, 0, work, 0)) abort();
    await(t);
    table[at] = 1; // want warning out-of-bounds
}
