// PTHREAD_ONCE_INIT is not zero on macOS, or in newlib.
typedef struct { long signature; char opaque[8]; } pthread_once_t;
int pthread_once(pthread_once_t *, void (*)(void));
void __VERIFIER_assert(int);

static pthread_once_t once = {0x30B1BCBA};
static int runs;

static void count(void) { runs++; }

int main(void)
{
    pthread_once(&once, count);
    pthread_once(&once, count);
    __VERIFIER_assert(runs == 1);
    return 0;
}
