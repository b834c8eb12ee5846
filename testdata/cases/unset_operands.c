// An operand is used even if nothing depends on its value.
int __VERIFIER_nondet_int(void);
int main(void) {
    unsigned x, y, z;
    void *target;
    (void)x;
    switch (__VERIFIER_nondet_int()) {
    case 0:
        return __builtin_parity(x); // want error uninitialized-read
    case 1:
        switch (y) { default: break; } // want error uninitialized-read
        break;
    case 2:
        __asm__ volatile("" : : "r"(z)); // want error uninitialized-read
        break;
    case 3:
        goto *target; // want error uninitialized-read // want unproven null-dereference
    case 4:
        target = &&end;
        goto *target;
    }
end:
    return 0;
}
