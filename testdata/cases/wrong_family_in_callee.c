// tolerate unproven
// A callee frees a stream.
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
static void drop(void *p) {
    free(p); // want error invalid-free
}
int main(void) { FILE *f = tmpfile(); if (f) drop(f); }
