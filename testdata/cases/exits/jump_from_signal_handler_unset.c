// A jump out of a signal handler may leave a block half made.
// tolerate unproven
#include <setjmp.h>
#include <signal.h>
#include <stdlib.h>
static sigjmp_buf out;
static int *count;
static void late(int number) { siglongjmp(out, 1); }
static void work(void) {
    count = malloc(sizeof *count);
    if (count)
        *count = 0;
}
int main(void) {
    signal(SIGALRM, late);
    if (sigsetjmp(out, 1))
        return count && *count > 0; // want unproven uninitialized-read
    work();
}
