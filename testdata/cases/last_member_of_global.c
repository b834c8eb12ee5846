// An array that ends a struct inside a global is checked, since no pointer leads to it.
static struct { int used; int slots[4]; } queues[2];
static struct { struct { int used; int slots[2]; } in; int flag; } state;
int __VERIFIER_nondet_int(void);
int main(void) {
    int i = 4, j = 2;
    if (__VERIFIER_nondet_int())
        queues[0].slots[i] = 1; // want error out-of-bounds
    else
        state.in.slots[j] = 1; // want error out-of-bounds
}
