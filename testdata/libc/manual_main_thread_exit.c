// A program whose first thread ends by itself exits once the others have.
#include <assert.h>
#include <stdlib.h>
#include <threads.h>

static int late;

static int work(void *unused)
{
    late = 1;
    return 0;
}

static void check(void)
{
    assert(late == 0); // want unproven assertion
}

int main(void)
{
    thrd_t thread;
    if (thrd_create(&thread, work, NULL) != thrd_success)
        abort();
    atexit(check);
    thrd_exit(0);
}
