// A callback or a handler that ends the program is no reason to doubt the blocks that are in use.
#include <ftw.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>
static void bye(void) { puts("bye"); }
static void stop(int number) { exit(1); }
static int visit(const char *path, const struct stat *s, int kind) {
    if (kind == FTW_NS)
        exit(1);
    return 0;
}
int main(void) {
    atexit(bye);
    signal(SIGINT, stop);
    char *p = malloc(8);
    ftw(".", visit, 4);
    sleep(1);
    free(p);
}
