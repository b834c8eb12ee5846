// A handler of on_exit runs before those that were registered earlier.
#include <assert.h>
#include <stdlib.h>

static int closed;

static void finish(int status, void *unused) { closed = 1; }

static void check(void)
{
    assert(closed == 0); // want unproven assertion
}

int main(void)
{
    atexit(check);
    on_exit(finish, NULL);
    closed = 0;
    return 0;
}
