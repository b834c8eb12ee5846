// The exit handler that a thread registers runs when the first thread returns.
#include <pthread.h>
#include <semaphore.h>
#include <stdlib.h>
#include <unistd.h>
int table[4], at;
sem_t done;
void bye(void) { table[at] = 1; } // want unproven out-of-bounds
void *work(void *unused) {
    atexit(bye);
    sem_post(&done);
    return 0;
}
int main(void) {
    pthread_t t;
    sem_init(&done, 0, 0);
    if (pthread_create(&t, 0, work, 0)) abort();
    sem_wait(&done);
    pthread_join(t, 0);
    at = 9;
}
