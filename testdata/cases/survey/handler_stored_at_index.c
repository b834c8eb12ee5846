// What is stored at a variable index is exposed with its array.
// tolerate unproven
#include <signal.h>
static int seen[2];
static void mark(int number) { seen[number] = 1; } // want unproven out-of-bounds
int main(void) {
  static struct sigaction actions[3];
  for (int i = 1; i < 3; i++) {
    actions[i].sa_handler = mark;
    sigaction(i, &actions[i], 0);
  }
  raise(2);
}
