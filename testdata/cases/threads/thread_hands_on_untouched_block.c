// A block that a thread allocates and hands on is shared, though the thread never accesses it.
// tolerate unproven
#include <pthread.h>
#include <semaphore.h>
#include <stdlib.h>
int *result;
sem_t ready;
void *work(void *unused) {
    if (!(result = malloc(sizeof *result))) abort();
    sem_post(&ready);
    return 0;
}
int main(void) {
    pthread_t t;
    sem_init(&ready, 0, 0);
    if (pthread_create(&t, 0, work, 0)) abort();
    sem_wait(&ready);
    int *p = result;
    if (!p) abort();
    int n = *p; // want unproven uninitialized-read
    pthread_join(t, 0);
    return n;
}
