// A thread uses the lock that it is given, though the lock's bytes are opaque.
#include <pthread.h>
#include <semaphore.h>
#include <stdlib.h>
sem_t go;
void *work(void *lock) {
    sem_wait(&go);
    pthread_mutex_lock(lock); // want warning use-after-free
    return 0;
}
int main(void) {
    pthread_t t;
    pthread_mutex_t *lock = malloc(sizeof *lock);
    if (!lock) abort();
    pthread_mutex_init(lock, 0);
    sem_init(&go, 0, 0);
    if (pthread_create(&t, 0, work, lock)) abort();
    free(lock);
    sem_post(&go);
    pthread_join(t, 0);
}
