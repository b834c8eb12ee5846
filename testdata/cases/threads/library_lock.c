// Another thread of a client may call an entry between two critical sections.
#include <pthread.h>

static pthread_mutex_t lock = PTHREAD_MUTEX_INITIALIZER;
static unsigned step;

void clear(void) {
    pthread_mutex_lock(&lock);
    step = 0;
    pthread_mutex_unlock(&lock);
}

unsigned share(void) {
    pthread_mutex_lock(&lock);
    step = 2;
    unsigned held = 8 / step;
    pthread_mutex_unlock(&lock);
    pthread_mutex_lock(&lock);
    held += 8 / step; // want unproven division-by-zero
    pthread_mutex_unlock(&lock);
    return held;
}
