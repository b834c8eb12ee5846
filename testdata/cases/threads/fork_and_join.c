// Threads that never synchronise are exact: their results are set, and their blocks are freed.
#include <pthread.h>
#include <stdlib.h>

struct job { int id, *out; };
static int results[3];

static void *square(void *p) {
    struct job *job = p;
    results[job->id] = *job->out = job->id * job->id + 1;
    return NULL;
}

static void *make(void *unused) { return calloc(1, sizeof(int)); }

static int run_one(void) {
    int out;
    struct job job = {2, &out};
    pthread_t t;
    if (pthread_create(&t, NULL, square, &job) != 0) return 1;
    pthread_join(t, NULL);
    return 10 / out;
}

int main(void) {
    pthread_t threads[3], maker;
    struct job jobs[3];
    int outs[3];
    for (int i = 0; i < 3; i++) {
        jobs[i] = (struct job){i, &outs[i]};
        if (pthread_create(&threads[i], NULL, square, &jobs[i])) abort();
    }
    for (int i = 0; i < 3; i++) pthread_join(threads[i], NULL);
    void *block;
    if (pthread_create(&maker, NULL, make, NULL)) abort();
    pthread_join(maker, &block);
    free(block);
    return 100 / outs[0] + 100 / results[2] + run_one();
}
