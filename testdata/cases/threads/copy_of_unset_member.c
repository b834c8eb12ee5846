// A member that was set is no longer, once another thread has copied a struct over it.
// tolerate unproven
#include <pthread.h>
#include <stdlib.h>

static pthread_mutex_t lock = PTHREAD_MUTEX_INITIALIZER;
static struct point { int x, y; } shared = {1, 2};

static void *replace(void *unused) {
    struct point half;
    half.x = 3;
    pthread_mutex_lock(&lock);
    shared = half;
    pthread_mutex_unlock(&lock);
    return NULL;
}

int main(void) {
    pthread_t t;
    if (pthread_create(&t, NULL, replace, NULL)) abort();
    pthread_mutex_lock(&lock);
    int y = shared.y; // want unproven uninitialized-read
    pthread_mutex_unlock(&lock);
    return pthread_join(t, NULL) + y;
}
