// A thread that calls exit runs the exit handlers on what the other threads have written.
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
    atexit(bye);
    sem_init(&go, 0, 0);
    if (pthread_create(&t, 0, work, 0)) abort();
    at = 9;
    sem_post(&go);
    for (;;) pause();
}
