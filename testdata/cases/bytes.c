// flags:
// flags: -- --target=i386-linux-gnu -ffreestanding
// flags: -- --target=powerpc64-linux-gnu -ffreestanding
void *memcpy(void *, const void *, __SIZE_TYPE__);
void reach_error(void);
#define CHECK(c) do { if (!(c)) reach_error(); } while (0)
union word { unsigned whole; unsigned char part[4]; };
struct flags { unsigned ready : 1, mode : 3, spare : 4; };
struct padded { char tag; int *target; };
static struct padded pass(struct padded p) { return p; }
static int sum(int count, ...) {
    __builtin_va_list rest;
    __builtin_va_start(rest, count);
    int total = 0;
    while (count--) total += __builtin_va_arg(rest, int);
    __builtin_va_end(rest);
    return total;
}
int main(void) {
    union word w = {0x01020304};
    CHECK(w.part[0] == (__BYTE_ORDER__ == __ORDER_BIG_ENDIAN__ ? 1 : 4));
    w.part[1] = w.part[2] = 0;
    CHECK(w.whole == 0x01000004);

    int x = 7, *from = &x, *to;
    memcpy(&to, &from, sizeof to);
    CHECK(*to == 7);
    CHECK(*(int *)((__UINTPTR_TYPE__)from + 0) == 7);

    struct padded partly;
    partly.target = &x;
    CHECK(*pass(partly).target == 7);
    CHECK(sum(3, 1, 2, 3) == 6);

    unsigned char wraps = 255;
    CHECK(++wraps == 0);

    struct flags f;
    f.mode = 5;
    CHECK(f.mode == 5);
    return f.ready; // want warning uninitialized-read
}
