// The threads, locks and atomics of C11.
#include <stdatomic.h>
#include <stdlib.h>
#include <threads.h>

static mtx_t lock;
static once_flag once = ONCE_FLAG_INIT;
static atomic_int ready;
static int slot, published = 1, guarded = 1, table[4];

static void prepare(void) { slot = 3; }

static int work(void *unused) {
    call_once(&once, prepare);
    published = 0;
    atomic_store_explicit(&ready, 1, memory_order_release);
    mtx_lock(&lock);
    guarded = 0;
    mtx_unlock(&lock);
    return 0;
}

static int answer(void *p) { return *(int *)p + 1; }

int main(int argc, char **argv) {
    thrd_t t, u;
    int one = 1, two;
    if (mtx_init(&lock, mtx_plain) != thrd_success || thrd_create(&u, answer, &one) != thrd_success) abort();
    thrd_join(u, &two);
    if (thrd_create(&t, work, NULL) != thrd_success) abort();
    table[two] = 1;
    if (argc == 1 && atomic_load_explicit(&ready, memory_order_acquire)) return 1 / published; // want unproven division-by-zero
    mtx_lock(&lock);
    int share = 1 / guarded; // want unproven division-by-zero
    mtx_unlock(&lock);
    thrd_join(t, NULL);
    mtx_destroy(&lock);
    return share;
}
