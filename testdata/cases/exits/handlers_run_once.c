// A handler that is registered once runs once.
#include <stdlib.h>
static char *name, *table;
static void free_name(void) { free(name); }
static void free_table(void) { free(table); }
static void set_up(void) {
    table = malloc(8);
    atexit(free_table);
}
int main(int argc, char **argv) {
    name = malloc(8);
    atexit(free_name);
    set_up();
    if (argc > 1)
        exit(1);
}
