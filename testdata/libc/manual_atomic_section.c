// An atomic section sees what another thread has done in one.
#include <assert.h>
#include <pthread.h>

void __VERIFIER_atomic_begin(void);
void __VERIFIER_atomic_end(void);

static int shared;

static void *work(void *unused)
{
    __VERIFIER_atomic_begin();
    shared = 1;
    __VERIFIER_atomic_end();
    return NULL;
}

int main(void)
{
    pthread_t thread;
    if (pthread_create(&thread, NULL, work, NULL) != 0)
        return 0;
    __VERIFIER_atomic_begin();
    assert(shared == 0); // want unproven assertion
    __VERIFIER_atomic_end();
    return pthread_join(thread, NULL);
}
