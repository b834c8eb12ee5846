// Symbols of a linker script have no size of their own, and two may be at one address.
// flags: --entry on_reset
// tolerate unproven
#include <stdint.h>
#include <string.h>
extern uint32_t image, data_start, data_end, zero_start, zero_end;
extern char first[], last[];
extern uint32_t counter;
int on_reset(void) {
    memcpy(&data_start, &image, (char *)&data_end - (char *)&data_start);
    for (uint32_t *to = &zero_start; to != &zero_end; to++) *to = 0;
    int n = 0;
    for (char *p = first; p != last; p++) n = 1;
    if (counter) return *(uint64_t *)&counter; // want warning out-of-bounds
    return 1 / n; // want unproven division-by-zero
}
