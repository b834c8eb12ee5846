// qsort may call its comparison more often than the search does.
// exact levels
// tolerate unproven
#include <stdlib.h>
int calls;
int compare(const void *a, const void *b) {
    calls++;
    return *(const int *)a > *(const int *)b;
}
int main(void) {
    int a[5] = {3, 2, 1, 5, 4};
    qsort(a, 5, sizeof *a, compare);
    return 10 / (calls / 2); // want warning division-by-zero
}
