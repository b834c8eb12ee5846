/* One of each construct that gives IR a new form. It includes no headers, so it compiles for any target. */
typedef __SIZE_TYPE__ size_t;
void *malloc(size_t size);
void free(void *block);
int printf(const char *format, ...);
_Noreturn void stop(void);
__attribute__((returns_twice)) int mark(void *state);

typedef unsigned char byte;
enum colour { red, green = 7 };
struct node {
    struct node *next;
    const byte tag;
    int grid[2][3];
    unsigned low : 3, high : 9;
    union { long long whole; double real; };
    char tail[];
};
struct __attribute__((packed)) wire { char kind; int length; };
struct big { long long words[8]; };
typedef int quad __attribute__((vector_size(16)));

int table[4] = {1, -2, 3, 4};
int *third = &table[2];
size_t as_number = (size_t)&table[1];
const char *greeting = "h\xc3\xa9llo \"you\"\\\n";
struct wire header = {'w', 300};
_Thread_local enum colour shade = green;
extern int elsewhere;
extern int absent __attribute__((weak));
float ratio = 0.1f;
double huge = 1e300;
long double extended = 1.5L;
_Atomic int hits;

static int twice(int x) {
    return x * 2;
}
int (*hook)(int) = twice;

int count(void) {
    static unsigned calls;
    return twice(++calls) + hits++;
}

struct big pass(struct big b, int i) {
    b.words[i & 7] <<= 3;
    return b;
}

int sum(int n, ...) {
    __builtin_va_list args;
    __builtin_va_start(args, n);
    int parts[n], total = 0;
    for (int i = 0; i < n; i++)
        total += parts[i] = __builtin_va_arg(args, int);
    __builtin_va_end(args);
    return total / n + total % 3u;
}

int jump(int op) {
    static void *targets[] = {&&first, &&second};
    goto *targets[op & 1];
first:
    return count();
second:
    return &absent ? absent : elsewhere;
}

quad mix(quad a, quad b) {
    a[1] = b[2];
    return __builtin_shufflevector(a + 1, b, 0, 5, 2, 7);
}

int main(int argc, char **argv) {
    struct node *n = malloc(sizeof *n);
    volatile int expected = 0;
    if (!n || mark(argv))
        stop();
    n->high = argc;
    n->real = -ratio * huge + (unsigned)argc;
    switch (argc) {
    case -1: expected = hook(n->real > 2.0); break;
    case 2: __asm__ volatile("" ::: "memory"); break;
    default: __sync_val_compare_and_swap(third, 3, argc > 4 && argv[1]);
    }
    __sync_synchronize();
    printf(greeting, expected, n->high >> 1, (char *)third - (char *)table);
    free(n);
    return 0;
}
