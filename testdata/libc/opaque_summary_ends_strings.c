// An opaque summary may free the strings of the C library.
// tolerate unproven
#include <string.h>
int __VERIFIER_nondet_int(void);
static void g1(void);
static void g0(void) {
    if (__VERIFIER_nondet_int())
        g1();
    else
        strerror(9999);
}
#include "long_cycle.h"
int main(int argc, char **argv) {
    char *s = strerror(8888);
    if (__VERIFIER_nondet_int()) {
        g0();
        return 0;
    }
    g7();
    return *s; // want unproven use-after-free
}
