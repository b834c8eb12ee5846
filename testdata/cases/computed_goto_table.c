// The address of a label is not null.
int __VERIFIER_nondet_int(void);
int main(void) {
    static void *const table[] = {&&again, &&stop};
    static const int distances[] = {&&stop - &&stop, &&end - &&stop};
again:
    goto *table[__VERIFIER_nondet_int() & 1];
stop:
    goto *(&&stop + distances[1]);
end:
    return 0;
}
