// A function whose prototype has no string where the library's has one is the program's own.
typedef int item;

int remove(int *items);
int link(item *, item *);
int unlink(void *node);
extern char *index(const long keys[], int n);
void __VERIFIER_assert(int);

int main(void) {
    int items[2] = {1, 0}, a, b;
    char bytes[2] = "a";
    long keys[1] = {-1};
    remove(items);
    __VERIFIER_assert(items[0] == 1); // want unproven assertion
    link(&a, &b);
    unlink(bytes);
    __VERIFIER_assert(bytes[0] == 'a'); // want unproven assertion
    index(keys, 1);
    __VERIFIER_assert(keys[0] == -1); // want unproven assertion
}
