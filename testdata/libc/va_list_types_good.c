// Unnamed arguments that are read as they were passed.
// flags: -- --target=x86_64-linux-gnu
// flags: -- --target=i386-linux-gnu
// flags: -- --target=powerpc64-linux-gnu
#include <stdarg.h>
#include <stddef.h>
int vprintf(const char *, va_list);
void __VERIFIER_assert(int);

struct point { float x, y; };

static void say(const char *how, ...) {
    va_list ap;
    va_start(ap, how);
    vprintf(how, ap);
    va_end(ap);
}

static int after_others(int unused, ...) {
    va_list ap;
    va_start(ap, unused);
    double ratio = va_arg(ap, double);
    char *name = va_arg(ap, char *);
    struct point at = va_arg(ap, struct point);
    int last = va_arg(ap, int);
    va_end(ap);
    return ratio > 1 && !name ? last : 0;
}

int main(void) {
    char c = 'a';
    say("%c %hhd %*d %lld %zu %p\n", c, c, 2, 3, 4LL, sizeof c, NULL);
    say("%f %Lf %s\n", 1.5f, 2.5L, "x");
    __VERIFIER_assert(after_others(0, 1.5, NULL, (struct point){1, 2}, 7) == 7);
}
