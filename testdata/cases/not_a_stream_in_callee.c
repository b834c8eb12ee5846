// tolerate unproven
// A callee closes a block from calloc.
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
static void shut(void *p) {
    fclose(p); // want error invalid-free
}
int main(void) { void *p = calloc(1, 400); if (p) shut(p); }
