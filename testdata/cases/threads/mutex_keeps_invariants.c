// What a lock protects is exact while it is held, and what no other thread writes is exact always.
#include <pthread.h>
#include <stdlib.h>

static struct { pthread_mutex_t lock; unsigned count; int items[8]; } queue = {PTHREAD_MUTEX_INITIALIZER};
static pthread_cond_t changed = PTHREAD_COND_INITIALIZER;
static int divisor;

static void *produce(void *unused) {
    for (int i = 0; i < 100; i++) {
        pthread_mutex_lock(&queue.lock);
        while (queue.count >= 8) pthread_cond_wait(&changed, &queue.lock);
        pthread_cond_signal(&changed);
        queue.items[queue.count++] = 100 / divisor;
        pthread_mutex_unlock(&queue.lock);
    }
    return NULL;
}

int main(void) {
    pthread_t a, b;
    divisor = 4;
    if (pthread_create(&a, NULL, produce, NULL) || pthread_create(&b, NULL, produce, NULL)) abort();
    int last = 0;
    pthread_mutex_lock(&queue.lock);
    if (queue.count > 0 && queue.count <= 8) last = queue.items[--queue.count];
    pthread_mutex_unlock(&queue.lock);
    pthread_join(a, NULL);
    pthread_join(b, NULL);
    divisor -= 2;
    return (last & 7) / divisor;
}
