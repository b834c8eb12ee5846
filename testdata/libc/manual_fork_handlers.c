// fork and daemon run the handlers of pthread_atfork.
#include <assert.h>
#include <pthread.h>
#include <unistd.h>

static int forked, untouched;

static void note(void) { forked = 1; }

static void split(int depth)
{
    if (depth > 0)
        split(depth - 1);
    else
        fork();
}

int main(int argc, char **argv)
{
    pthread_atfork(NULL, note, note);
    forked = 0;
    untouched = 1;
    switch (argc) {
    case 1:
        fork();
        assert(forked == 0); // want unproven assertion
        break;
    case 2:
        daemon(1, 1);
        assert(forked == 0); // want unproven assertion
        break;
    default:
        split(argc);
        assert(forked == 0); // want unproven assertion
    }
    assert(untouched == 1);
    return 0;
}
