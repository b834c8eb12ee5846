// A thread's first read of its creator's variable does not answer for one after a wait.
// tolerate unproven
#include <pthread.h>
#include <semaphore.h>
#include <stdlib.h>
int sum;
sem_t taken, go;
pthread_t t;
void *work(void *p) {
    sum = *(int *)p;
    sem_post(&taken);
    sem_wait(&go);
    sum = *(int *)p; // want unproven use-after-scope
    return 0;
}
void start(void) {
    int x = 1;
    if (pthread_create(&t, 0, work, &x)) abort();
    sem_wait(&taken);
}
int main(void) {
    sem_init(&taken, 0, 0);
    sem_init(&go, 0, 0);
    start();
    sem_post(&go);
    pthread_join(t, 0);
}
