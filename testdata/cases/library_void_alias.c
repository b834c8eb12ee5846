// tolerate unproven
// A void pointer and an int pointer to the same variable. C lets void and char pointers alias anything.
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
int f(int *a, void *b) { *a = 1; memset(b, 0, 4);
    return 10 / *a; // want unproven division-by-zero
}
#ifdef CLIENT
int main(void) { int x; return f(&x, &x); }
#endif
