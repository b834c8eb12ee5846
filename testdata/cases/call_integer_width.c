// tolerate unproven
// The caller does not write the high bits that the callee reads.
static long scale(long x) { return x > 0; }

int main(void) {
    long (*f)(int) = (long (*)(int))scale;
    return f(-1); // want unproven invalid-call
}
