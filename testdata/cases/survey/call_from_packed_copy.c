// A pointer that the survey loses in the copy of a packed struct is a finding, in place of the callee's fault.
// tolerate unproven
static int seen[2];
static void mark(int i) { seen[i] = 1; }
struct __attribute__((packed)) job { char kind; void (*run)(int); };
int main(void) {
  struct job a = {1, mark}, b;
  b = a;
  b.run(2); // want unproven invalid-pointer
}
