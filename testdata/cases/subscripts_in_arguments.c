// A library function that accesses its argument needs an element. With a count of 0, the end will do.
#include <stdio.h>
#include <string.h>
int __VERIFIER_nondet_int(void);
static long distance(int *from, int *to) { return to - from; }
int main(void) {
    struct { char names[2][8]; int a[4]; long rest[4]; } s = {0};
    int row = 2, end = 4, none = 0, some = 4;
    memmove(&s.a[end - 1], &s.a[end], none);
    memset(&s.a[end], 0, 0);
    printf("%p %ld", (void *)&s.a[end], distance(s.a, &s.a[end]));
    switch (__VERIFIER_nondet_int()) {
    case 0:
        return strlen(s.names[row]) > 0; // want error out-of-bounds
    case 1:
        memset(&s.a[end], 0, sizeof s.a[end]); // want error out-of-bounds
        break;
    case 2:
        strncpy(s.names[row], "a", some); // want error out-of-bounds
        break;
    case 3:
        printf("%s", s.names[row]); // want error out-of-bounds
    }
}
