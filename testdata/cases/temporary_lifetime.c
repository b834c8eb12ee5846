// A struct that is the value of an expression lives to the end of the full expression.
#include <string.h>
struct row { int cells[8]; };
struct name { char text[8]; };

static struct row make(void) { return (struct row){{1}}; }
static struct name label(void) { return (struct name){"ab"}; }
static const char *kept;
static void keep(const char *text) { kept = text; }

int main(int argc, char **argv) {
    struct row a = {{1}}, b = {{2}};
    int sum = 0, *first;
    for (int i = 0; i < 3; i++) sum += make().cells[i] + (int)strlen(label().text);
    switch (argc) {
    case 1:
        first = make().cells;
        return *first; // want unproven use-after-scope
    case 2:
        keep(label().text);
        return *kept; // want unproven use-after-scope
    case 3:
        first = (argv[1] ? a : b).cells;
        return *first; // want unproven use-after-scope
    case 4:
        first = (a = b).cells + 1;
        return *first; // want unproven use-after-scope
    }
    return sum;
}
