#include <stdlib.h>
int __VERIFIER_nondet_int(void);
unsigned char __VERIFIER_nondet_uchar(void);
struct queue { unsigned head; int items[10]; int *spare; };
static int *shared;
static int is_digit(int c) { return c >= 0 && c <= 9; }
static int is_missing(const int *p) { return p == NULL; }
static int cell_is_refined(struct queue *q) {
    if (q->head >= 10) return 0;
    return q->items[q->head];
}
static void every_alias_is_refined(void) {
    int *p = malloc(sizeof *p);
    shared = p;
    if (p) *shared = 1;
    free(p);
    shared = NULL;
}
static int predicates_refine_their_arguments(struct queue *q, int c) {
    int *p = q->spare;
    return is_digit(c) && !is_missing(p) ? q->items[c] ^ *p : 0;
}
static int derived_values_follow(unsigned char code) {
    static const int table[4] = {1, 2, 3, 4};
    unsigned char unit = (code >> 4) - 2;
    switch (code) {
    case 0x20: case 0x31: case 0x52: return table[unit];
    }
    return 0;
}
static int flag_tested_twice(int mode) {
    int value;
    int wanted = mode == 5;
    if (wanted) value = 1;
    shared = NULL;
    return wanted ? value : 0;
}
static int float_decides_index(double x) {
    static const int table[10] = {0};
    if (!(x >= 0 && x < 1)) return 0;
    return table[(int)(x * 9)];
}
int main(void) {
    int one = 1;
    struct queue q = {__VERIFIER_nondet_int(), {0}, __VERIFIER_nondet_int() ? &one : NULL};
    every_alias_is_refined();
    return cell_is_refined(&q) ^ predicates_refine_their_arguments(&q, __VERIFIER_nondet_int()) ^
           derived_values_follow(__VERIFIER_nondet_uchar()) ^ flag_tested_twice(__VERIFIER_nondet_int()) ^
           float_decides_index(__VERIFIER_nondet_int() / 1000.0);
}
