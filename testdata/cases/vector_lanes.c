// A subscript of a vector is checked like one of an array.
#include <stdio.h>
typedef int four __attribute__((vector_size(16)));
typedef char wide __attribute__((vector_size(512)));

int main(int argc, char **argv) {
    four v = {1, 2, 3, 4};
    v[getchar() & 3] = v[argc & 3];
    if (argc == 1) v[getchar()] = 0; // want unproven out-of-bounds
    if (argc == 2) return (v ^ v)[getchar()]; // want unproven out-of-bounds
    if (argc == 3) return v[4]; // want unproven out-of-bounds
    if (argc == 4) return ((wide){0})[argc + 508]; // want unproven out-of-bounds
    return v[3];
}
