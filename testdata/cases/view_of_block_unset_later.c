// Unset bytes that are copied to a variable are also unset by a name that has read it before.
// tolerate unproven
int __VERIFIER_nondet_int(void);
struct pair { int a, b; } *table[2];
static struct pair *pick(int i) { return table[i & 1]; }
int main(void) {
  struct pair x = {1, 2}, half;
  table[0] = table[1] = &x;
  struct pair *p = pick(__VERIFIER_nondet_int());
  int before = p->a;
  half.b = 1;
  x = half;
  return before ^ p->a; // want unproven uninitialized-read
}
