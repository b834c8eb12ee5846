// A constant index is out of bounds even if its offset in bytes wraps to zero.
int __VERIFIER_nondet_int(void);
int main(void) {
    int a[2] = {0};
    long long i = 1LL << 62;
    if (__VERIFIER_nondet_int())
        return a[i]; // want error out-of-bounds
    return a[1LL << 62]; // want error out-of-bounds
}
