// A table of long options that is not known exactly must still have an end.
// tolerate unproven
#include <getopt.h>

static int next(int argc, char **argv, const struct option *table) {
    return getopt_long(argc, argv, "", table, 0); // want unproven out-of-bounds
}

int main(int argc, char **argv) {
    struct option table[] = {{"verbose", 0, 0, 'v'}};
    next(argc, argv, table);
}
