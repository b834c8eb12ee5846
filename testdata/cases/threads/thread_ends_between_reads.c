// A read of a thread's variable does not answer for one after the join.
// tolerate unproven
#include <pthread.h>
#include <semaphore.h>
#include <stdlib.h>
int *shared, sum;
sem_t ready, go;
void *work(void *unused) {
    int x = 1;
    shared = &x;
    sem_post(&ready);
    sem_wait(&go);
    return 0;
}
int main(void) {
    pthread_t t;
    sem_init(&ready, 0, 0);
    sem_init(&go, 0, 0);
    if (pthread_create(&t, 0, work, 0)) abort();
    sem_wait(&ready);
    int *p = shared;
    if (!p) abort();
    sum = *p;
    sem_post(&go);
    pthread_join(t, 0);
    return *p; // want unproven use-after-free
}
