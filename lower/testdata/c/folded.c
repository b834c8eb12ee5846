// Faults that clang folds away, and the signedness of shifts.
int sink;

void constants(void) {
    sink = 5 / 0;                   // has fault division-by-zero "division of a constant
    (void)(5 % 0);                  // has fault division-by-zero
    sink = (-2147483647 - 1) / -1;  // has fault signed-overflow
    sink = 1 << 32;                 // has fault invalid-shift
    sink = 1u >> -1;                // has fault invalid-shift
    sink = 1 << 31;                 // has fault signed-overflow
    sink = 2147483647 + 1;          // has add.nooverflow 2147483647:i32, 1:i32
    sink = 1u << 31;                // lacks fault
    sink = 1 << 30;                 // lacks fault
}

void variables(int x, unsigned u, long long wide) {
    sink = x << 2;                  // has shl.nooverflow.signed %, 2:i32 "x"
    sink = 1 << x;                  // has shl.nooverflow.signed 1:i32
    sink = u << x;                  // lacks nooverflow | branch | jump
    sink = u << wide;               // lacks convert
    sink = x << 32;                 // lacks fault
    sink = x >> wide;               // lacks convert
    sink = x / 0;                   // lacks fault
    sink = (x - 1) / (x * sink);    // has div.signed %, % "x - 1", "x * sink" | mul.nooverflow
    sink = -x + x % 3;              // lacks branch | jump | call | lt
}

// A check on the operands must not excuse them from being set.
unsigned long quotient(unsigned long *p) {
    return p[0] / p[1];             // lacks raw
}
