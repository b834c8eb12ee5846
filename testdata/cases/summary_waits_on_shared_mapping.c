// A shared mapping that a callee is given may change while the callee waits for a child.
// tolerate unproven
#include <sys/mman.h>
#include <sys/wait.h>
#include <unistd.h>
static int divide(int *p) {
  if (*p == 0) return 0;
  wait(0);
  return 1 / *p; // want unproven division-by-zero
}
int main(void) {
  int *p = mmap(0, 4096, PROT_READ | PROT_WRITE, MAP_SHARED | MAP_ANONYMOUS, -1, 0);
  if (p == MAP_FAILED) return 0;
  *p = 1;
  if (fork() == 0) {
    usleep(1000);
    *p = 0;
    _exit(0);
  }
  int result = divide(p);
  munmap(p, 4096);
  return result;
}
