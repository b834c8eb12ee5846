// Each thread has its own errno.
#include <assert.h>
#include <errno.h>
#include <pthread.h>

static void *work(void *unused)
{
    assert(errno != 0); // want unproven assertion
    errno = EIO;
    return NULL;
}

int main(void)
{
    pthread_t thread;
    errno = EINVAL;
    if (pthread_create(&thread, NULL, work, NULL) != 0)
        return 0;
    errno = 0;
    pthread_join(thread, NULL);
    assert(errno != 0); // want unproven assertion
    return 0;
}
