// exact levels
int __VERIFIER_nondet_int(void);
static int twice(int n) { return n << 1; } // want error signed-overflow
int main(void) {
    signed char any = __VERIFIER_nondet_int();
    int scaled = any << 7; // want unproven signed-overflow
    unsigned wrapped = (unsigned)any << 7;
    if (any >= 0) scaled = any << 7;
    return twice(-3) + (scaled == wrapped);
}
