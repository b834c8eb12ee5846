// The target of a computed goto must be a label.
int main(void) {
    static void *const table[3] = {&&add, &&stop};
    int op = 2;
    goto *table[op]; // want unproven null-dereference
add:
    return 1;
stop:
    return 0;
}
