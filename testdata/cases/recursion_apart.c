// exact levels
// tolerate unproven
int __VERIFIER_nondet_int(void);
static int x, *p = &x;
// Deep calls are followed only when n changes, and so with null. The others take a summary, and do not fail.
static int probe(unsigned n) {
    if (__VERIFIER_nondet_int()) return *p; // want warning null-dereference
    if (n < 2 && __VERIFIER_nondet_int()) p = 0, n++;
    return probe(n);
}
int main(void) { return probe(0); }
