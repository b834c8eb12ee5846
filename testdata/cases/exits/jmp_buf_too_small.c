// setjmp writes the whole of its buffer.
#include <setjmp.h>
#include <stdlib.h>
static jmp_buf *out;
int main(void) {
    out = malloc(sizeof out);
    if (!out)
        return 1;
    return setjmp(*out); // want unproven out-of-bounds
}
