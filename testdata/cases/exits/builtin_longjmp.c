// __builtin_longjmp loses the blocks of the calls that it leaves, and its buffer has five words.
// flags:  -- --target=x86_64-linux-gnu
void *malloc(unsigned long);
void free(void *);
int getchar(void);
static void *out[5], *small[3];
static void work(void) {
    char *p = malloc(1); // want unproven memory-leak
    if (getchar())
        __builtin_longjmp(out, 1);
    free(p);
}
int main(void) {
    if (!__builtin_setjmp(out))
        work();
    return __builtin_setjmp(small); // want unproven out-of-bounds
}
