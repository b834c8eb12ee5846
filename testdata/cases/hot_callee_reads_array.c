// tolerate unproven
// Each call sees the array as it is then.
#include <stdio.h>
#include <string.h>

static int a[1000];

static int take(void) {
    for (int i = 0; i < 1000; i++) {} // makes it hot
    if (getchar() == 'q')
        a[3] = 1;
    int r = a[3];
    memset(&a[3], 1, sizeof a[3]);
    return r;
}

int main(int argc, char **argv) {
    if (argc > 900)
        return 0;
    a[argc + 2] = 5;
    for (int k = 0; k < 30; k++)
        take();
    a[argc + 2] = -7;
    return 10 / (take() + 7); // want unproven division-by-zero
}
