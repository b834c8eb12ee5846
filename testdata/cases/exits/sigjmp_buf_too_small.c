// sigsetjmp writes the whole of its buffer when it saves the mask.
#include <setjmp.h>
static long words[12];
int main(void) {
    return sigsetjmp(*(sigjmp_buf *)words, 1); // want error out-of-bounds
}
