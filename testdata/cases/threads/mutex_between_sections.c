// With no race at all, another thread may still act between two critical sections.
// flags:
// flags: --precision 1
// tolerate unproven
#include <pthread.h>
#include <stdlib.h>

static pthread_mutex_t lock = PTHREAD_MUTEX_INITIALIZER;
static int step = 1, limit = 1, *cache, *setting = &step;

static int get(const int *p) {
    pthread_mutex_lock(&lock);
    int value = *p;
    pthread_mutex_unlock(&lock);
    return value;
}

static void *worker(void *unused) {
    pthread_mutex_lock(&lock);
    step = 0;
    free(cache);
    pthread_mutex_unlock(&lock);
    pthread_mutex_lock(&lock);
    step = 1;
    int share = 8 / limit; // want unproven division-by-zero
    share += *setting; // want unproven null-dereference
    pthread_mutex_unlock(&lock);
    return NULL;
}

int main(void) {
    pthread_t t;
    int *mine = cache = calloc(1, sizeof *cache);
    if (!mine || pthread_create(&t, NULL, worker, NULL)) abort();
    int share = 8 / get(&step); // want unproven division-by-zero
    pthread_mutex_lock(&lock);
    limit = 0;
    setting = NULL;
    share += *mine; // want unproven use-after-free
    pthread_mutex_unlock(&lock);
    pthread_mutex_lock(&lock);
    limit = 1;
    setting = &step;
    pthread_mutex_unlock(&lock);
    return pthread_join(t, NULL);
}
