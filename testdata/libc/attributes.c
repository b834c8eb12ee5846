// Functions of another library, known only by their attributes.
#include <stdlib.h>

#define TAKES(i) __attribute__((ownership_takes(pool, i)))
#if __clang_major__ >= 21
#define OPENS __attribute__((__malloc__(widget_close, 2)))
#define CLOSES
#else
#define OPENS __attribute__((ownership_returns(widget)))
#define CLOSES __attribute__((ownership_takes(widget, 2)))
#endif

struct widget;
void *pool_take(size_t) __attribute__((ownership_returns(pool, 1)));
TAKES(1) void pool_give(void *);
void pool_keep(int, void *) __attribute__((ownership_holds(pool, 2)));
void *must_take(size_t, size_t) __attribute__((malloc, alloc_size(1, 2), returns_nonnull));
void widget_close(int flags, struct widget *) CLOSES;
struct widget *widget_open(void) OPENS;
int measure(const int *, const int *) __attribute__((pure, nonnull(2)));
int scramble(int) __attribute__((const));
void touch(int *, int) __attribute__((nonnull));
void touch_second(int *, int *__attribute__((nonnull)));
int __VERIFIER_nondet_int(void);

static void correct(void) {
    char *p = pool_take(8);
    int *numbers = must_take(4, sizeof *numbers), divisor = 1;
    if (p)
        p[7] = 0;
    pool_give(p);
    widget_close(0, widget_open());
    numbers[3] = measure(NULL, &divisor) / divisor;
    numbers[0] = scramble(1) / divisor;
    touch_second(NULL, &divisor);
}

static void handed_over(void) {
    char *kept = pool_take(1); // want unproven memory-leak
    if (kept) {
        pool_keep(0, kept);
        kept[0] = 0;
        exit(0);
    }
}

static void leaks(void) {
    pool_take(8);  // want warning memory-leak
    widget_open(); // want warning memory-leak
}

int main(void) {
    char *p;
    struct widget *w;
    int n = 0;
    switch (__VERIFIER_nondet_int()) {
    case 0: correct(); break;
    case 1: leaks(); break;
    case 2: p = must_take(2, 4); p[8] = 0; break;                    // want error out-of-bounds
    case 3: p = pool_take(8); p[0] = 0; pool_give(p); break;         // want warning null-dereference
    case 4: if ((p = pool_take(8))) { pool_give(p); return p[0]; } break; // want error use-after-free
    case 5: if ((w = widget_open())) { widget_close(0, w); widget_close(0, w); } break; // want error double-free
    case 6: if ((p = pool_take(8))) free(p); break;                  // want error invalid-free
    case 7: return measure(&n, NULL);                                // want error null-dereference
    case 8: touch(NULL, 0); break;                                   // want error null-dereference
    case 9: touch_second(&n, NULL); break;                           // want error null-dereference
    case 10: handed_over(); break;
    default: n = 1; touch(&n, 0); return 1 / n;                      // want unproven division-by-zero
    }
}
