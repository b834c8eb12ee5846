// Which indices get a check of their own, and how accesses are spelled.
struct point { int x, y; };
struct ring {
    struct ring *next;
    char buf[8];
    unsigned count;
    struct point corners[2];
    union { int i; float f; char bytes[4]; } u;
    char tail[1];
};
union cell { char text[1]; int n; };
struct pair { char a[4]; int m[2][3]; } pair, pairs[4];
int table[10], sink;

void indices(struct ring *p, union cell *c, int (*rows)[4], int i, int j) {
    int grid[5][6];
    char storage[64];
    p->buf[i] = 1;                        // has index.writes % below 8 size 1 "p->buf"
    sink = p->next->u.bytes[i];           // has index % below 4 size 1 "p->next->u.bytes"
    p->corners[i].y = 0;                  // has below 2 size 4 "p->corners"
    p->corners[i] = p->corners[0];        // has index.writes % below 2 size 8
    grid[i][j] = 0;                       // has below 6 size 4 "grid[i]"
    grid[i][0] = 0;                       // lacks index
    pair.a[i] = pair.m[1][j];             // has below 4 size 1 "pair.a" | below 3 size 4 "pair.m[1]"
    pairs[i].a[5] = 0;                    // has index.writes 5:i64 below 4
    (*rows)[i] = rows[j][i];              // has size 4 "*rows" | size 4 "rows[j]"
    p->tail[i] = 2;                       // lacks index
    c->text[i] = 2;                       // lacks index
    ((struct ring *)storage)->tail[i] = 2; // lacks index
    table[i] = 0;                         // lacks index
    (&grid[0][0])[i] = 0;                 // lacks index
    p->next = (struct ring *)&p->buf[i];  // lacks index
    (&p->buf[8])[-1] = 0;                 // lacks index
}

long names(struct ring *p, void *any, int *q, int i) {
    sink = p->next->next->count;          // has u32 = load % "p->next->next", "p->next->next->count"
    sink = table[i - 1];                  // has "table", "table[i - 1]"
    sink = *q;                            // has "q", "*q"
    sink = pairs[2].m[1][2];              // has load &@pairs+80 "pairs", "pairs[2].m[1][2]"
    sink = p->u.i;                        // has "p", "p->u.i"
    sink = ((struct ring *)any)->count;   // has "any", "any->count"
    p->count = 4000000000u;               // has 4000000000:u32 "p"
    __builtin_memcpy(p->buf, q, p->count); // has "p->buf", "q", "p->count"
    names(p->next, &sink, table, i + 1);  // has "names", "p->next", "&sink", "table", "i + 1"
    return p->next - p;                   // has i64 = sub %, % "p->next", "p"
}
