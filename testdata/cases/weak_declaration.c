// A weak declaration is null unless something defines it. One test settles that for the whole run.
extern int level __attribute__((weak)), depth __attribute__((weak)), table[4] __attribute__((weak));
void hook(void) __attribute__((weak)), other(void) __attribute__((weak)), third(void) __attribute__((weak));
void work(void);

static int read_level(void) { return level; }

int main(int argc, char **argv) {
    if (hook) {
        work();
        hook();
    }
    if (&level != 0 && read_level()) return 1;
    void (*copy)(void) = third;
    if (copy) copy();
    if (argc == 2) other(); // want unproven null-dereference
    if (argc == 3) return table[1]; // want unproven null-dereference
    int *p = &depth, zero = 0;
    if (!p) return 1 / zero; // want unproven division-by-zero
    return *p;
}
