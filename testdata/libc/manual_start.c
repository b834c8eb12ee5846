// The start-up code runs the functions that it is given, before and after main.
int __libc_start_main(int (*)(int, char **, char **), int, char **, void (*)(void), void (*)(void), void (*)(void), void *);
void __VERIFIER_assert(int);

static int ready;

static void prepare(void) { ready = 1; }
static void finish(void) { __VERIFIER_assert(ready == 0); } // want unproven assertion
static int program(int argc, char **argv, char **environment) { __VERIFIER_assert(ready == 1); return 0; }

int main(int argc, char **argv) { return __libc_start_main(program, argc, argv, prepare, finish, 0, 0); }
