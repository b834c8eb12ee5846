// A thread that is cancelled is joined, though its routine never returns.
#include <pthread.h>

static void *spin(void *unused)
{
    for (;;)
        pthread_setcanceltype(PTHREAD_CANCEL_ASYNCHRONOUS, NULL);
}

int main(void)
{
    pthread_t thread;
    int *nowhere = NULL;
    if (pthread_create(&thread, NULL, spin, NULL) != 0)
        return 0;
    pthread_cancel(thread);
    pthread_join(thread, NULL);
    return *nowhere; // want unproven null-dereference
}
