// An opaque summary may set the variables of the C library.
// tolerate unproven
#include <unistd.h>
static char *words[] = {"x", "-a", 0};
static int table[2];
int __VERIFIER_nondet_int(void);
static void g1(void);
static void g0(void) {
    if (__VERIFIER_nondet_int())
        g1();
    else
        getopt(2, words, "a");
}
#include "long_cycle.h"
int main(int argc, char **argv) {
    optind = 1;
    if (__VERIFIER_nondet_int()) {
        g0();
        return 0;
    }
    g7();
    return table[optind]; // want unproven out-of-bounds
}
