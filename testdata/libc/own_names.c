// The program's own functions, which are defined elsewhere, have names from the C library.
struct node { struct node *next; int value; };

void err(int code, const char *format, ...);
void error(const char *message);
int remove(struct node *n);
int link(struct node *a, struct node *b);
void warn(int *counter);
void __VERIFIER_assert(int);

int main(void) {
    struct node a, b = {0};
    int warnings = 0;
    err(3, "starting");
    error("going on");
    remove(&a);
    link(&a, &b);
    __VERIFIER_assert(b.value == 0); // want unproven assertion
    warn(&warnings);
    __VERIFIER_assert(warnings == 0); // want unproven assertion
}
