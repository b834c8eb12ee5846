// A client may pass a pointer into an array that it was handed.
// tolerate unproven
static int counts[4];
int *all(void) { return counts; }
int share(int *p) {
    counts[2] = 1;
    *p = 0;
    return 10 / counts[2]; // want unproven division-by-zero
}
