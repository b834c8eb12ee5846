#include <stdlib.h>
int __VERIFIER_nondet_int(void);
struct pair { int key, value; };
static int by_index(int n) {
    int *v = malloc(n * sizeof *v), any = 0;
    if (!v) return 0;
    for (int i = 0; i < n; i++) v[i] = i;
    for (int i = n - 1; i >= 0; i--) any |= v[i];
    free(v);
    return any;
}
static int by_pointer(int n) {
    long buffer[3000], *p = buffer;
    for (int i = 0; i < n; i++) *p++ = i;
    return buffer[n - 1] > 0;
}
static int by_end_pointer(int n) {
    char *text = malloc(n + 1);
    if (!text) return 0;
    char *p = text;
    while (p < text + n) *p++ = 'x';
    *p = 0;
    int length = 0;
    for (p = text; *p; p++) length++;
    free(text);
    return length;
}
static int pairs(int n) {
    struct pair table[n];
    for (int i = 0; i < n; i++) { table[i].key = i; table[i].value = 0; }
    return table[n / 2].value;
}
static int half_filled(int n) {
    int v[4000];
    for (int i = 0; i < n; i++) v[i] = 0;
    return v[n]; // want unproven uninitialized-read
}
static int grown(int n) {
    int *v = NULL, count = 0, room = 0;
    for (int i = 0; i < n; i++) {
        if (count == room) {
            int *more = realloc(v, (room + 16) * sizeof *v);
            if (!more) break;
            v = more, room += 16;
        }
        v[count++] = i;
    }
    free(v);
    return count;
}
int main(void) {
    int n = __VERIFIER_nondet_int();
    if (n < 1 || n > 3000) return 0;
    return by_index(n) ^ by_pointer(n) ^ by_end_pointer(n) ^ pairs(n) ^ half_filled(n) ^ grown(n);
}
