// A cycle of functions that is too long to iterate still has the effects of the models that it calls.
// tolerate unproven
#define _GNU_SOURCE
#include <stdio.h>
#include <string.h>
#include <unistd.h>
int __VERIFIER_nondet_int(void);
static char *words[] = {"x", "-a", 0}, *text;
static int count, table[2];
static void last(void);
static void f0(void) {
    if (__VERIFIER_nondet_int()) last();
    getopt(2, words, "a");
    strerror(9999);
    asprintf(&text, "abcd%n", &count);
}
#define CALLS(caller, callee) static void caller(void) { callee(); }
CALLS(f1, f0) CALLS(f2, f1) CALLS(f3, f2) CALLS(f4, f3) CALLS(f5, f4) CALLS(f6, f5) CALLS(f7, f6)
CALLS(f8, f7) CALLS(f9, f8) CALLS(f10, f9) CALLS(f11, f10) CALLS(f12, f11) CALLS(last, f12)
int main(void) {
    char *message = strerror(8888);
    optind = 1;
    switch (__VERIFIER_nondet_int()) {
    case 0: f0(); return 0;
    case 1: f7(); return table[optind]; // want unproven out-of-bounds
    case 2: f7(); return table[count];  // want unproven out-of-bounds
    default: f7(); return *message;     // want unproven use-after-free
    }
}
