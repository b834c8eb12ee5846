// tolerate unproven
// Two int pointers into one array: the write through b shows in a[1].
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
int f(int *a, int *b) { a[1] = 1; b[0] = 0;
    return 10 / a[1]; // want unproven division-by-zero
}
#ifdef CLIENT
int main(void) { int x[2]; return f(x, x + 1); }
#endif
