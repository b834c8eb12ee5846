// A buffer that is still zero has no place to jump to.
#include <setjmp.h>
static jmp_buf out;
int main(void) {
    longjmp(out, 1); // want error invalid-call
}
