// What a callee writes for some arguments only does not rule out the others.
struct item { int key; int (*act)(struct item *, int); };
static struct item shared;
static int set(struct item *it, int n) { return it->key = n, 0; }
static void step(struct item *it, int n) {
  if (n > 0 && shared.act) shared.act(it, n - 1);
  shared.act = set;
}
int main(int argc, char **argv) {
  struct item own = {0};
  step(&own, 0);
  return argc / own.key; // want error division-by-zero
}
