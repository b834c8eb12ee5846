// The resolver of an exported ifunc, and what it returns, are analysed.
// tolerate unproven
// flags: -- --target=x86_64-linux-gnu
static int plain(int parts) {
    return 10 / parts; // want unproven division-by-zero
}
static int (*resolve(void))(int) { return plain; }
int share(int) __attribute__((ifunc("resolve")));
int version(void) { return 1; }

static int first(int parts, ...) {
    return 10 % parts; // want unproven division-by-zero
}
static int (*resolve_variadic(void))(int, ...) { return first; }
int rest(int, ...) __attribute__((ifunc("resolve_variadic")));
