// tolerate unproven
// The distance between two blocks moves a cursor from one to the other.
#include <stdint.h>
#include <stdlib.h>

int main(void) {
    char *old = calloc(8, 1);
    if (!old)
        return 1;
    uintptr_t start = (uintptr_t)old, cursor = (uintptr_t)(old + 2);
    char *new = realloc(old, 4096);
    if (!new)
        abort();
    *(char *)(cursor + ((uintptr_t)new - start)) = 1;
    free(new);
}
