// A row that is passed to a string function has its subscript checked.
#include <string.h>
int main(void) {
    struct { char names[2][8]; long rest[4]; } s = {0};
    int i = 3;
    strcpy(s.names[i], "a"); // want error out-of-bounds
}
