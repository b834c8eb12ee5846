// tolerate unproven
// A client's pointer may be one of the library's functions.
int standard(int x) { return x; }

int share(int (*hook)(int)) {
    int parts = hook == standard ? 0 : 1;
    return 100 / parts; // want unproven division-by-zero
}
