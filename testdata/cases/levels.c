// exact levels
#include <stdlib.h>
int __VERIFIER_nondet_int(void);
static int slots[8], big[5000];
static void every_run_fails(void) {
    for (int i = 0; i <= 8; i++) slots[i] = 0; // want error out-of-bounds
}
static void long_loop_is_off_by_one(void) {
    for (int i = 0; i <= 5000; i++) big[i] = 0; // want warning out-of-bounds
}
static int null_on_one_path(int key) {
    int x = 1, *p = NULL;
    if (key > 2) p = &x;
    return *p; // want warning null-dereference
}
static int unset_if_no_iteration(int n) {
    int last;
    for (int i = 0; i < n; i++) last = i;
    return last; // want warning uninitialized-read
}
static void unchecked_allocation(void) {
    int *p = malloc(2 * sizeof *p);
    p[0] = 1; // want warning null-dereference
    p[1] = 2;
    free(p);
}
static int index_from_input(int i) { return slots[i]; } // want warning out-of-bounds
static int divide(int by) { return 100 / by; } // want error division-by-zero
static void leak_on_one_path(int key) {
    char *p = malloc(4); // want warning memory-leak
    if (!p || key) return;
    free(p);
}
static int freed_on_one_path(int key) {
    int *p = calloc(1, sizeof *p);
    if (!p) return 0;
    if (key) free(p);
    int value = *p; // want warning use-after-free
    free(p);
    return value;
}
int main(void) {
    int key = __VERIFIER_nondet_int();
    switch (__VERIFIER_nondet_int()) {
    case 0: every_run_fails(); break;
    case 1: long_loop_is_off_by_one(); break;
    case 2: return null_on_one_path(key);
    case 3: return unset_if_no_iteration(key);
    case 4: unchecked_allocation(); break;
    case 5: return index_from_input(key);
    case 6: return divide(5) + divide(0);
    case 7: leak_on_one_path(key); break;
    case 8: return freed_on_one_path(key);
    }
    return 0;
}
