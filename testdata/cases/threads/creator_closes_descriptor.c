// A descriptor that the creator closes is closed for the thread that opened it.
// tolerate unproven
#include <fcntl.h>
#include <pthread.h>
#include <semaphore.h>
#include <stdlib.h>
#include <unistd.h>
int fd;
sem_t ready, go;
void *work(void *unused) {
    int own = open("/dev/null", O_WRONLY);
    if (own < 0) abort();
    fd = own;
    sem_post(&ready);
    sem_wait(&go);
    write(own, "x", 1); // want unproven use-after-free
    return 0;
}
int main(void) {
    pthread_t t;
    sem_init(&ready, 0, 0);
    sem_init(&go, 0, 0);
    if (pthread_create(&t, 0, work, 0)) abort();
    sem_wait(&ready);
    close(fd);
    sem_post(&go);
    pthread_join(t, 0);
}
