// tolerate unproven
// A memcpy between two parameters that overlap in the caller.
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
static void copy(char *a, char *b) {
    memcpy(a, b, 4); // want unproven overlapping-copy
}
int main(void) { char s[8] = "abcdefg"; copy(s, s + 1); }
