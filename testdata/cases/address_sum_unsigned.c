// tolerate unproven
// A sum that is far from its block is no longer an offset in it.
#include <assert.h>
#include <stdint.h>

int main(void) {
    char buffer[8];
    uintptr_t start = (uintptr_t)buffer, length = (uintptr_t)1 << 63;
    assert(start + length > start);
}
