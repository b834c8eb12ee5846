// A function that opts out of the sanitizers is checked like any other.
__attribute__((no_sanitize("undefined"))) static int scale(int x) {
    return x << 2; // want error signed-overflow
}
int main(void) { return scale(0x40000000); }
