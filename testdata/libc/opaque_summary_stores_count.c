// The survey knows that asprintf may store through an argument.
// tolerate unproven
#define _GNU_SOURCE
#include <stdio.h>
static char *text;
static int n, table[2];
int __VERIFIER_nondet_int(void);
static void g1(void);
static void g0(void) {
    if (__VERIFIER_nondet_int())
        g1();
    else
        asprintf(&text, "abcd%n", &n);
}
#include "long_cycle.h"
int main(int argc, char **argv) {
    n = 0;
    if (__VERIFIER_nondet_int()) {
        g0();
        return 0;
    }
    g7();
    return table[n]; // want unproven out-of-bounds
}
