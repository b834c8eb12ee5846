// A summary that closes a stream needs one that is not null.
// tolerate unproven
#include <stdio.h>

static void finish(FILE *f) {
    fclose(f); // want unproven null-dereference
}

int main(void) { finish(fopen("/no/such/file", "r")); }
