// A thread that calls exit runs the handlers that others have registered since its creation.
#include <pthread.h>
#include <semaphore.h>
#include <stdlib.h>
#include <unistd.h>
int table[4], at;
sem_t go;
void bye(void) { table[at] = 1; } // want unproven out-of-bounds
void *work(void *unused) {
    sem_wait(&go);
    exit(0);
}
int main(void) {
    pthread_t t;
    sem_init(&go, 0, 0);
    if (pthread_create(&t, 0, work, 0)) abort();
    at = 9;
    atexit(bye);
    sem_post(&go);
    for (;;) pause();
}
