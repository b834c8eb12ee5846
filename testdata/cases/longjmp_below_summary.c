// tolerate unproven
// The longjmp is in a call that takes a summary, and skips the free of its caller.
#include <setjmp.h>
#include <stdio.h>
#include <stdlib.h>

static jmp_buf out;

static void walk(unsigned n) {
    if (n == 100)
        longjmp(out, 1);
    if (getchar() != EOF || n < 200)
        walk(n + 1);
}

static void work(void) {
    char *p = malloc(8); // want unproven memory-leak
    walk(0);
    free(p);
}

int main(void) {
    if (!setjmp(out))
        work();
}
