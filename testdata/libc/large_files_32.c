// flags: -- --target=i686-linux-gnu
// With 32-bit pointers, the structs of the 64 functions are the larger ones.
struct rlimit64 { unsigned long long current, most; };
struct stat64 { char start[88]; unsigned long long inode; };
struct fpos64 { long long offset; int count, value; };
int getrlimit64(int, struct rlimit64 *), stat64(const char *, struct stat64 *), fgetpos64(void *, struct fpos64 *);
unsigned arc4random_uniform(unsigned);
void __VERIFIER_assert(int);
extern void *stdin;

int main(void)
{
    struct rlimit64 limit = {0};
    struct stat64 status = {0};
    struct fpos64 position = {0};
    getrlimit64(0, &limit);
    stat64(".", &status);
    fgetpos64(stdin, &position);
    __VERIFIER_assert(limit.most == 0);                        // want unproven assertion
    __VERIFIER_assert(status.inode == 0);                      // want unproven assertion
    __VERIFIER_assert(position.value == 0);                    // want unproven assertion
    __VERIFIER_assert(arc4random_uniform(-1u) < 0x80000000u);  // want unproven assertion
    return 0;
}
