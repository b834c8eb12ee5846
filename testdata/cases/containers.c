#include <stdlib.h>
int __VERIFIER_nondet_int(void);
static int lower_bound(const int *v, int n, int key) {
    int lo = 0, hi = n;
    while (lo < hi) {
        int middle = (lo + hi) / 2;
        if (v[middle] < key) lo = middle + 1;
        else hi = middle;
    }
    return lo;
}
static int search_one_too_far(const int *v, int n, int key) {
    int lo = 0, hi = n;
    while (lo <= hi) {
        int middle = lo + (hi - lo) / 2;
        if (v[middle] < key) lo = middle + 1; // want unproven out-of-bounds
        else hi = middle - 1;
    }
    return lo;
}
struct vector { int *items; size_t count, room; };
static int push(struct vector *v, int item) {
    if (v->count == v->room) {
        size_t room = v->room ? 2 * v->room : 8;
        int *items = realloc(v->items, room * sizeof *items);
        if (!items) return -1;
        v->items = items, v->room = room;
    }
    v->items[v->count++] = item;
    return 0;
}
static int use_vector(int n) {
    struct vector v = {0};
    int any = 0;
    for (int i = 0; i < n && push(&v, i) == 0; i++) {}
    for (size_t i = 0; i < v.count; i++) any |= v.items[i];
    free(v.items);
    return any;
}
static struct { int slots[16]; unsigned head, tail; } ring;
static void use_ring(void) {
    while (__VERIFIER_nondet_int()) {
        if (__VERIFIER_nondet_int()) {
            ring.slots[ring.head] = 1;
            ring.head = (ring.head + 1) % 16;
        } else if (ring.tail != ring.head) {
            ring.slots[ring.tail] = 0;
            ring.tail = (ring.tail + 1) & 15;
        }
    }
}
static int use_stack(void) {
    int stack[64], top = 0, any = 0;
    while (__VERIFIER_nondet_int()) {
        if (__VERIFIER_nondet_int()) {
            if (top < 64) stack[top++] = 1;
        } else if (top > 0) {
            any |= stack[--top];
        }
    }
    return top < 64 ? stack[top] : any; // want unproven uninitialized-read
}
static void digits(unsigned n) {
    char enough[10], *p = enough + sizeof enough;
    for (unsigned left = n; left; left /= 10) *--p = '0' + left % 10;
    char too_few[9], *q = too_few + sizeof too_few;
    do *--q = '0' + n % 10; // want unproven out-of-bounds
    while (n /= 10);
}
int main(void) {
    int n = __VERIFIER_nondet_int(), *v = n > 0 && n <= 3000 ? calloc(n, sizeof *v) : NULL;
    if (!v) return 0;
    for (int i = 0; i < n; i++) v[i] = __VERIFIER_nondet_int();
    switch (__VERIFIER_nondet_int()) {
    case 0: lower_bound(v, n, 3); break;
    case 1: search_one_too_far(v, n, 3); break;
    case 2: use_vector(n); break;
    case 3: use_ring(); break;
    case 4: use_stack(); break;
    case 5: digits(__VERIFIER_nondet_int()); break;
    }
    free(v);
    return 0;
}
