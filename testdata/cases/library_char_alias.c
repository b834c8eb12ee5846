// tolerate unproven
// A char pointer and an int pointer to the same variable.
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
int f(int *a, char *b) { *a = 1; *b = 0;
    return 10 / *a; // want unproven division-by-zero
}
#ifdef CLIENT
int main(void) { int x; return f(&x, (char *)&x); }
#endif
