struct flags { int low : 3; unsigned middle : 5; int high : 24; };
int sink;

void fields(struct flags *p, unsigned *word) {
    p->middle = 3;              // has mask 0x0 | store.masked %, % mask 0xf8
    p->low = sink;              // has store.masked %, % mask 0x7
    p->high = 0;                // has mask 0xffffff00
    sink = p->middle;           // has load.masked % mask 0xf8 "p", "p->middle"
    sink = p->low;              // has load.masked % mask 0x7 "p", "p->low"
    sink = 1 / p->high;         // has mask 0xffffff00 | "", "p->high"
    *word = (*word & ~8u) | 8u; // lacks masked
    sink = *word >> 3;          // lacks masked
}
