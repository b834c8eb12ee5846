// tolerate unproven
// A write through a parameter that points to errno shows in errno.
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <errno.h>
static int f(int *e) { errno = 1; *e = 0; return errno; }
int main(void) {
    return 10 / f(&errno); // want error division-by-zero
}
