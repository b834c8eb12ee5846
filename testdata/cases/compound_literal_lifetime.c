// A compound literal lives to the end of its block.
struct pair { int a, b; };
static int sum(const struct pair *p) { return (p->a & 7) + (p->b & 7); }
static void finish(const int **p) { (void)(**p + 0u); }

int main(int argc, char **argv) {
    const int *outer = (int[]){1, 2}, *kept = outer;
    unsigned total = 0;
    for (int i = 0; i < 3; i++) {
        struct pair *p = &(struct pair){i, argc};
        if (i == 1) continue;
        switch (argc) {
        case 1: total += sum(p); break;
        default: total += sum(argc > 2 ? &(struct pair){.b = 1} : p);
        }
        __attribute__((cleanup(finish))) const int *last = (int[]){i};
        total += ({ int t = *last; t; }) + p->a;
    }
    if (argc == 4) {
        kept = (int[]){3, 4};
        total += kept[1];
    }
    total += outer[1];
    return total + *kept; // want unproven use-after-scope
}
