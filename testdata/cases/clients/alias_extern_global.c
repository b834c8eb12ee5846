// A client may pass the address of a global that it defines itself.
// tolerate unproven
extern int level;
int share(int *p) {
    level = 1;
    *p = 0;
    return 10 / level; // want unproven division-by-zero
}
