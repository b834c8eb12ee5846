void use(int *);

int counter(void) {
    static int calls = 1;   // global global @calls "int" size 4 in @counter
    return calls++;
}

void nested(void) {
    int *p;
    {
        int inner = 1;      // has begin $inner
        p = &inner;
    }                       // has end $inner
    use(p);
}

void bypassed(int x) {
    if (x)
        goto inside;
    {
        int skipped = 0;    // lacks begin
    inside:
        use(&skipped);
    }
}

void dynamic(int n) {
    int outer[n];           // has alloc $outer
    for (int i = 0; i < n; i++) {
        int row[n];
        use(row);
    }                       // has end $row
    {
        int last[n];
        use(last);
    }                       // lacks end $outer | end $row
    use(outer);
}                           // has end $outer
