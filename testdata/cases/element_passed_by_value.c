// A large struct that is passed by value has its subscript checked.
struct big { long x[4]; };
static long first(struct big b) { return b.x[0]; }
int main(void) {
    struct { struct big items[2]; long rest[8]; } s = {0};
    int i = 2;
    return first(s.items[i]) != 0; // want error out-of-bounds
}
