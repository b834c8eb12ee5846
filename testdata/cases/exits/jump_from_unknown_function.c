// Unknown code that does not return may jump, and lose the blocks of its callers.
#include <setjmp.h>
#include <stdio.h>
#include <stdlib.h>
static jmp_buf out;
_Noreturn void throw_to(jmp_buf);
static void check(void) {
    if (getchar())
        throw_to(out);
}
static void work(void) {
    char *p = malloc(8); // want unproven memory-leak
    if (!p)
        return;
    check();
    free(p);
}
int main(void) {
    if (!setjmp(out))
        work();
}
