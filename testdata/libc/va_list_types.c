// An unnamed argument must be read with the kind and the width that it was passed with.
// flags: -- --target=x86_64-linux-gnu
// flags: -- --target=aarch64-linux-gnu
// tolerate unproven
#include <stdarg.h>
int printf(const char *, ...), vprintf(const char *, va_list), rand(void);

#define WITH_LIST(name, use) \
    static void name(const char *how, ...) { va_list ap; va_start(ap, how); use; va_end(ap); }

WITH_LIST(float_as_integer, vprintf(how, ap))          // want warning invalid-call
WITH_LIST(integer_as_float, vprintf(how, ap))          // want warning invalid-call
WITH_LIST(too_narrow, vprintf(how, ap))                // want warning invalid-call
WITH_LIST(too_wide, vprintf(how, ap))                  // want unproven invalid-call
WITH_LIST(double_as_long_double, vprintf(how, ap))     // want warning invalid-call
WITH_LIST(takes_double, rand() + va_arg(ap, double))   // want warning invalid-call
WITH_LIST(takes_long, rand() | va_arg(ap, long))       // want warning invalid-call
WITH_LIST(takes_pointer, rand() | !va_arg(ap, char *)) // want warning invalid-call

int main(void) {
    float_as_integer("%d %s\n", 2.5, "x");
    integer_as_float("%f\n", 2L);
    too_narrow("%ld\n", 2);
    too_wide("%d\n", 2L);
    double_as_long_double("%Lf\n", 2.5, 2.5);
    takes_double("", 2L);
    takes_long("", 2.5);
    takes_pointer("", 0);
    printf("%Lf\n", 2.5); // want warning invalid-call
}
