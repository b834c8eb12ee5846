// tolerate unproven
// Two char pointers into one string, at different offsets: the write through b shows in a[1].
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
int f(char *a, char *b) { a[1] = 1; b[0] = 0;
    return 10 / a[1]; // want unproven division-by-zero
}
#ifdef CLIENT
int main(void) { char x[] = "abc"; return f(x, x + 1); }
#endif
