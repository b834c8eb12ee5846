// tolerate unproven
// A parameter points to errno, which a model sets in the callee.
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <errno.h>
static int f(int *e) { *e = 0; strtol("99999999999999999999999", 0, 10); return *e == 0; }
int main(void) {
    return 10 / f(&errno); // want unproven division-by-zero
}
