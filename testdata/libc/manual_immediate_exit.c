// _exit and _Exit run no handler.
#include <assert.h>
#include <stdlib.h>
#include <unistd.h>

static int broken;

static void check(void) { assert(!broken); }

int main(int argc, char **argv)
{
    atexit(check);
    if (argc == 1)
        return 0;
    broken = 1;
    if (argc == 2)
        _exit(1);
    _Exit(1);
}
