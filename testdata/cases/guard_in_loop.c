// A guard that finds the end of a string must leave nothing behind that keeps a loop from converging.
// flags: --precision 1 --malloc-never-fails
// tolerate unproven
#include <stdlib.h>
#include <string.h>
unsigned __VERIFIER_nondet_uint(void);
static char text[8] = "cab,";

int main(void)
{
    int turns = 4;
    if (__VERIFIER_nondet_uint())
        goto inner;
outer:;
inner:;
    char *copy = malloc(10), *to = copy;
    const char *from = text;
    while ((*to++ = *from++)) {}
    free(copy);
    memcpy(text, "a", 1);
    text[1] = 0;
    if (turns-- > 0)
        goto inner;
    if (turns-- > 0)
        goto outer;
}
