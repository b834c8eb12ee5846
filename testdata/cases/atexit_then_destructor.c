// tolerate unproven
// Destructors run after the functions that atexit registered.
#include <stdio.h>
#include <stdlib.h>

static int d;

static void set(void) { d = 1; }

__attribute__((destructor)) static void last(void) {
    printf("%d\n", 10 / d);
}

int main(void) {
    if (atexit(set))
        abort();
}
