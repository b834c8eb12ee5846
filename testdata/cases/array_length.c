// The length of a variable-length array must be positive. That of a parameter takes no room.
#include <stdio.h>
#include <string.h>

static int sum(int n, const int v[n]) { return n > 0 ? v[0] : 0; }

int main(int argc, char **argv) {
    int n = getchar(), none = 0;
    size_t size = (size_t)getchar();
    if (n > 0 && size > 0) {
        char line[n], any[size];
        memset(line, 0, sizeof line);
        any[0] = line[n - 1];
    }
    if (argc == 1) { char line[n]; } // want unproven out-of-bounds
    if (argc == 2) { int grid[argc][none]; } // want unproven out-of-bounds
    if (argc == 3) { long back[argc - 4L]; } // want unproven out-of-bounds
    if (argc == 4) { typedef char row[size]; row line; } // want unproven out-of-bounds
    if (argc == 5) { const int less = -1; char line[less + none]; } // want unproven out-of-bounds
    return sum(0, &n);
}
