// A variable's address is a multiple of its alignment, so the test cannot fail.
#include <stdint.h>
#include <string.h>

struct tally { long hits, misses; };

static void tally_place(void *room) {
    if (((uintptr_t)room & (_Alignof(struct tally) - 1)) != 0)
        return;
    memset(room, 0, sizeof(struct tally));
}

// No more is known of an address than its alignment says.
static int low_bits(void) {
    char bytes[3];
    return 10 / (int)((uintptr_t)bytes & 7); // want unproven division-by-zero
}

int main(void) {
    struct tally t;
    tally_place(&t);
    return (int)t.hits | low_bits();
}
