// A named entry may be passed the address of an exported global.
// tolerate unproven
// flags: --entry share
int level;
int share(int *p) {
    level = 1;
    *p = 0;
    return 10 / level; // want unproven division-by-zero
}
