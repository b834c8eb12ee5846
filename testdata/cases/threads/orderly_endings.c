// A thread that may exit, is cancelled, and closes a descriptor of its own casts no doubt on its creator's resources.
#include <fcntl.h>
#include <pthread.h>
#include <semaphore.h>
#include <stdlib.h>
#include <unistd.h>
int *buffer, log_fd;
void clean(void) { free(buffer); }
void *work(void *lock) {
    int fd = open("/dev/null", O_RDONLY);
    if (fd < 0) exit(1);
    close(fd);
    pthread_mutex_lock(lock);
    pthread_mutex_unlock(lock);
    return 0;
}
int main(void) {
    pthread_t t;
    pthread_mutex_t *lock = malloc(sizeof *lock);
    if (!lock || !(buffer = malloc(sizeof *buffer)) || (log_fd = open("/dev/null", O_WRONLY)) < 0) abort();
    atexit(clean);
    pthread_mutex_init(lock, 0);
    if (pthread_create(&t, 0, work, lock)) abort();
    pthread_mutex_lock(lock);
    *buffer = 1;
    pthread_mutex_unlock(lock);
    pthread_cancel(t);
    pthread_join(t, 0);
    free(lock);
    close(log_fd);
}
