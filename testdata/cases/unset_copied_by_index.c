// tolerate unproven
// A callee copies a struct with an unset member to an element that is not known. The read is the fault, not the copy.
struct point { int x, y; };
static struct point table[8];
int input(void);
static void put(struct point *to, const struct point *from) { to[input() & 7] = *from; }
static int get(const struct point *p) {
    return p[3].y ? 1 : 2; // want unproven uninitialized-read
}
int main(void) {
    struct point half;
    half.x = 1;
    put(table, &half);
    return get(table);
}
