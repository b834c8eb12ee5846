// The writes of an on_exit function count when the blocks that are left are judged.
#include <stdlib.h>
static char *buffer;
static void reset(int status, void *unused) { buffer = NULL; }
int main(void) {
    buffer = malloc(8); // want unproven memory-leak
    on_exit(reset, NULL);
}
