// A jump out of a signal handler loses the blocks of the calls that it leaves.
#include <setjmp.h>
#include <signal.h>
#include <stdlib.h>
static sigjmp_buf out;
static void late(int number) { siglongjmp(out, 1); }
static void work(void) {
    char *p = malloc(8); // want unproven memory-leak
    raise(SIGALRM);
    free(p);
}
int main(void) {
    signal(SIGALRM, late);
    if (!sigsetjmp(out, 1))
        work();
}
