// A descriptor that another thread closes is closed for this one.
#include <pthread.h>
#include <semaphore.h>
#include <stdlib.h>
#include <fcntl.h>
#include <unistd.h>
int fd;
sem_t done;
void *work(void *unused) {
    close(fd);
    sem_post(&done);
    return 0;
}
int main(void) {
    pthread_t t;
    sem_init(&done, 0, 0);
    if ((fd = open("/dev/null", O_RDONLY)) < 0) abort(); // want unproven resource-leak
    if (pthread_create(&t, 0, work, 0)) abort();
    sem_wait(&done);
    pthread_join(t, 0);
    close(fd); // want unproven double-free
}
