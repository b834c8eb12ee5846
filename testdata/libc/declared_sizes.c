// flags: -- --target=arm64-apple-macos13
// flags: -- --target=arm-none-eabi
// flags: -- --target=aarch64-linux-gnu
// The library's types have the sizes and members that the program declares.
typedef unsigned sigset_t;
struct stat { char bytes[100]; };
struct timeval { long long tv_sec; int tv_usec; };
int sigemptyset(sigset_t *), stat(const char *, struct stat *), gettimeofday(struct timeval *, void *);
void __VERIFIER_assert(int);

int main(void) {
    struct { sigset_t mask; int after; } signals = {.after = 1};
    struct { struct stat status; int after; } file = {.after = 1};
    struct timeval now;
    char small[99];
    sigemptyset(&signals.mask);
    stat(".", &file.status);
    gettimeofday(&now, 0);
    __VERIFIER_assert(signals.after == 1 && file.after == 1 && now.tv_usec < 1000000);
    __VERIFIER_assert(file.status.bytes[99] == 0); // want unproven assertion
    return stat(".", (struct stat *)small);        // want error out-of-bounds
}
