// Each handler runs once, and sees what the one before has done.
// tolerate unproven
#include <stdlib.h>
static char *name;
static void first(void) { free(name); }
static void second(void) { free(name); } // want unproven double-free
int main(void) {
    name = malloc(8);
    atexit(second);
    atexit(first);
}
