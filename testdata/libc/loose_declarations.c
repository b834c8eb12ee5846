// Old declarations and casts do not cost a function its model.
// flags: -- --target=x86_64-linux-gnu
// flags: -- --target=i386-linux-gnu
// flags: -- --target=x86_64-windows-msvc
// flags: -- --target=avr
#define TEXT (char *)

void *malloc(unsigned);
void free(void *);
int strlen(char *);
long labs(long);
long long llabs(long long);
double fabs(double);
int rand();
int puts(const char *);
int remove(const char path[]);
struct pair { int quot, rem; } div(int, int);
void __VERIFIER_assert(int);

static int show(long *words) { return puts(TEXT words); }

int main(void) {
    long words[2] = {0, 1};
    show(words);
    remove((char *)words);
    __VERIFIER_assert(words[1] == 1);
    __VERIFIER_assert(strlen("ab") == 2 && labs(-2) == 2 && llabs(-2) == 2 && fabs(-2) > 1 && rand() >= 0);
    if (rand())
        div(1, 0); // want error division-by-zero
    char *p = malloc(1);
    free(p);
    free(p); // want warning double-free
}
