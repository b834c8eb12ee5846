// Counting the bits of a value uses it.
int main(void) {
    unsigned x;
    return __builtin_popcount(x); // want error uninitialized-read
}
