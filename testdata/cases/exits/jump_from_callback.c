// A longjmp out of a callback loses the blocks of the calls that it leaves.
#include <ftw.h>
#include <setjmp.h>
#include <stdlib.h>
static jmp_buf out;
static int visit(const char *path, const struct stat *s, int kind) { longjmp(out, 1); }
static void work(void) {
    char *p = malloc(8); // want unproven memory-leak
    ftw(".", visit, 4);
    free(p);
}
int main(void) {
    if (!setjmp(out))
        work();
}
