// A callee that is not followed cannot tell what type an unnamed argument has.
// flags: -- --target=i386-linux-gnu
// tolerate unproven
#include <stdarg.h>

static double first(va_list ap) {
    return va_arg(ap, double); // want unproven invalid-call
}

static double take(int unused, ...) {
    va_list ap;
    va_start(ap, unused);
    double x = first(ap);
    va_end(ap);
    return x;
}

int main(void) { return take(0, 1LL) > 0; }
