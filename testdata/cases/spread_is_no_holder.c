// A store at an unknown index is not certain to be at the one element that a later fill spares.
#include <stdlib.h>
#include <string.h>
void *slots[8];
int main(void) {
    slots[rand() % 8] = malloc(4); // want unproven memory-leak
    memset(slots, 0, 7 * sizeof *slots);
}
