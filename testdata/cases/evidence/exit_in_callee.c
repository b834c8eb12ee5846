// tolerate unproven
// Correct: a square is 0 or 1 modulo 4, so step exits when i is 3. a[i] never fails.
#include <stdlib.h>

static void step(int i, unsigned x) {
    if (i == 3 && x * x % 4 < 2)
        exit(0);
}

int main(void) {
    int a[4];
    unsigned x = rand();
    for (int i = 0; i < 100; i++) {
        a[i] = i;
        step(i, x);
    }
    return a[0];
}
