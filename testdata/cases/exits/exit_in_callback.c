// A callback that calls exit runs the exit handlers in the state of the unknown call.
#include <ftw.h>
#include <stdlib.h>
static char *buffer;
static void clean(void) {
    free(buffer); // want unproven double-free
}
static int visit(const char *path, const struct stat *s, int kind) { exit(1); }
int main(void) {
    buffer = malloc(1);
    atexit(clean);
    free(buffer);
    ftw(".", visit, 4);
    buffer = NULL;
}
