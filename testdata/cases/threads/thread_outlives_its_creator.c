// A thread goes on after its creator has ended in a function that it calls, and has been joined.
#include <pthread.h>
#include <semaphore.h>
#include <stdlib.h>
int table[4], at;
sem_t go, done;
void *inner(void *unused) {
    sem_wait(&go);
    at = 9;
    sem_post(&done);
    return 0;
}
_Noreturn void finish(void) { pthread_exit(0); }
void *outer(void *unused) {
    pthread_t t;
    if (pthread_create(&t, 0, inner, 0)) abort();
    finish();
}
int main(void) {
    pthread_t t;
    sem_init(&go, 0, 0);
    sem_init(&done, 0, 0);
    if (pthread_create(&t, 0, outer, 0)) abort();
    pthread_join(t, 0);
    at = 0;
    sem_post(&go);
    sem_wait(&done);
    table[at] = 1; // want unproven out-of-bounds
}
