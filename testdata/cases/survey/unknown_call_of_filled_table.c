// Unknown code reaches what was stored in its argument at a variable index.
// tolerate unproven
int __VERIFIER_nondet_int(void);
void change(int **);
static int *table[4], x;
int main(void) {
  table[__VERIFIER_nondet_int() & 3] = &x;
  x = 1;
  change(table);
  return 10 / x; // want unproven division-by-zero
}
