// An inline definition with no external one links once it is inlined. Its body is analysed.
// flags: -- -std=c11
inline int later(const int *v, int i);
inline int element(const int *v, int i) {
    return v[i]; // want unproven out-of-bounds
}
extern __inline__ __attribute__((gnu_inline)) int share(int total, int n) {
    return total / n; // want unproven division-by-zero
}
static __attribute__((always_inline, nodebug)) int twice(int n) { return n + n; }
int main(int argc, char **argv) {
    int v[4] = {0};
    if (__builtin_expect(argc == 2, 0)) return element(v, twice(2));
    if (argc == 3) return later(v, 3) + later(0, 0);
    return share(8, v[0]);
}
inline int later(const int *v, int i) {
    return v[i]; // want unproven null-dereference
}
