// quick_exit runs its own handlers, and _Exit runs none that could release a block.
#include <stdlib.h>

static int *count;
static char *kept[2];

static void report(void) { *count = 0; } // want unproven null-dereference

static void release(void) { free(kept[0]); free(kept[1]); kept[0] = kept[1] = NULL; }

int main(int argc, char **argv)
{
    if (argc == 1) {
        at_quick_exit(report);
        quick_exit(0);
    }
    atexit(release);
    kept[0] = malloc(1); // want unproven memory-leak
    kept[0] = NULL;
    _Exit(0);
}
