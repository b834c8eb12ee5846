struct row { int cells[8]; };
struct row make(void);
void use(int *);

void passed(void) {
    use(make().cells); // has begin | end
}

void sized(int n, unsigned char m) {
    int grid[n][m]; // has index.length | convert.signed
    use(grid[0]); // lacks index.length
}
