// Structs in registers, variadic functions, setjmp and missing results.
struct padded { char c; int i; };
struct odd { char a, b, c; };
struct large { long a, b; char *p; };
void take(struct padded), takeOdd(struct odd), takeInt(int), print(const char *, ...);
int setjmp(long *) __attribute__((returns_twice));

struct padded pass(struct padded *p, struct odd *o, struct large copy) { // has copy &$copy, %, 24
    take(*p);                             // has load.raw
    takeOdd(*o);                          // has load.raw
    takeInt(p->i);                        // lacks raw
    print("", copy);                      // has ptr = load.raw &$copy+16
    return *p;                            // has load.raw
}

int first(int n, ...) {
    __builtin_va_list list, again;
    __builtin_va_start(list, n);          // has store &$list, 48: | store &$list+4, 176: | varargs
    __builtin_va_copy(again, list);       // has copy &$again, &$list, 24
    return __builtin_va_arg(again, int);
}

int retry(long *buffer) {
    int tries = 0;
    if (setjmp(buffer))                   // has choose | havoc "setjmp" | assume
        return tries;                     // has load &$tries
    tries = 1;
    takeInt(0);
    return 0;
}

static procedure(int x) { if (x) return 1; }     // lacks read
static int forgetful(int x) { if (x) return 1; } // has read
int unknownCallers(int x) { if (x) return 1; }   // has read
void *thread(void *unused) { takeInt(1); }       // lacks read

void callers(int x) {
    procedure(x);
    takeInt(forgetful(x));
    __asm__ volatile("" ::: "memory"); x++; // lacks opaque
    __asm__ volatile("nop");              // has opaque "inline assembly"
}

void snapshot(struct large *to, volatile struct large *device) {
    *to = *device;                        // has copy.volatile
    to[1] = *to;                          // lacks volatile
}
