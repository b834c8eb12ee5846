// A chain of tests on one value has no final else.
#include <stdio.h>
int main(void) {
    int step, key = getchar();
    if (key == '+') step = 1;
    else if (key == '-') step = -1;
    printf("%d\n", step); // want warning uninitialized-read
    return 0;
}
