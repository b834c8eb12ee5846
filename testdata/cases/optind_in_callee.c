// tolerate unproven
// getopt in a callee changes optind, which the caller has set.
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>
static void parse(int c, char **v) { getopt(c, v, "a"); }
int main(void) { char *v[] = {"x", "-a", 0}; optind = 1; parse(2, v);
    return 10 / (optind - 2); // want unproven division-by-zero
}
