// tolerate unproven
// A parameter points to gmtime's buffer, which the callee's gmtime overwrites.
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>
static int f(struct tm *a) { time_t t = 0; a->tm_sec = 1; gmtime(&t); return a->tm_sec; }
int main(void) { time_t t = 5; struct tm *a = gmtime(&t); if (!a) return 0;
    return 10 / f(a); // want unproven division-by-zero
}
