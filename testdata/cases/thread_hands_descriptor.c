// tolerate unproven
// A thread that never ends hands a descriptor to another, which drops it.
#include <fcntl.h>
#include <pthread.h>

static pthread_mutex_t lock = PTHREAD_MUTEX_INITIALIZER;
static int handed = -1;

static void *produce(void *unused) {
    pthread_mutex_lock(&lock);
    handed = open("log", O_RDONLY); // want unproven resource-leak
    pthread_mutex_unlock(&lock);
    for (;;)
        ;
}

int main(void) {
    pthread_t t;
    if (pthread_create(&t, 0, produce, 0))
        return 1;
    for (int i = 0; i < 100; i++) {
        pthread_mutex_lock(&lock);
        handed = -1;
        pthread_mutex_unlock(&lock);
    }
    return 0;
}
