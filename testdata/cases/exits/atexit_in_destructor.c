// A function that a destructor registers runs too.
#include <stdio.h>
#include <stdlib.h>
static int parts;
static void last(void) {
    printf("%d\n", 10 / parts); // want unproven division-by-zero
}
__attribute__((destructor)) static void finish(void) { atexit(last); }
int main(void) {}
