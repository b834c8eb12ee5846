// exact levels
#include <stdlib.h>
struct buffer { unsigned used; char bytes[16]; struct buffer *next; };
static int limit = 4;
static const int sizes[4] = {1, 2, 4, 8};
void set_limit(int n) { limit = n; }
int after_any_other_call(void) { return 8 / limit; } // want unproven division-by-zero
int constants_stay(unsigned i) { return 8 / sizes[i % 4]; }
char assumed_valid(const struct buffer *b) { return b->used < 16 ? b->bytes[b->used] : 0; }
unsigned tested_too_late(const struct buffer *b, int *calls) {
    if (!b) *calls = 0;
    return b->used; // want warning null-dereference
}
unsigned not_a_parameter(const struct buffer *b) { return b->next->used; } // want unproven null-dereference
char parameters_may_alias(const struct buffer *b, unsigned *out) {
    if (b->used >= 16) return 0;
    *out = 99;
    return b->bytes[b->used]; // want unproven out-of-bounds
}
struct buffer *handed_over(void) { return calloc(1, sizeof(struct buffer)); }
void released_twice(struct buffer *b) {
    free(b);
    free(b); // want error double-free
}
