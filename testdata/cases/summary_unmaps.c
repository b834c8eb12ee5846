// A mapping that a callee unmaps is gone, for it and for its caller.
// tolerate unproven
#include <sys/mman.h>
int __VERIFIER_nondet_int(void);
static char *table[2];
static void unmap(void *p) { munmap(p, 4096); }
static void unmap_at(int i) { munmap(table[i & 1], 4096); }
static int unmap_and_read(char *p) {
  munmap(p, 4096);
  return p[0]; // want unproven use-after-free
}
int main(void) {
  char *p = mmap(0, 4096, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
  if (p == MAP_FAILED) return 0;
  table[0] = table[1] = p;
  switch (__VERIFIER_nondet_int()) {
  case 0:
    unmap(p);
    return p[0]; // want unproven use-after-free
  case 1:
    unmap_at(__VERIFIER_nondet_int());
    return p[1]; // want unproven use-after-free
  }
  return unmap_and_read(p);
}
