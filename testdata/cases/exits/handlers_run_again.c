// A handler runs as often as it was registered.
// tolerate unproven
#include <setjmp.h>
#include <stdio.h>
#include <stdlib.h>
static int a = 2, b = 2, c = 2, d = 2;
static void in_loop(void) { printf("%d", 1 / --a); }   // want unproven division-by-zero
static void in_callee(void) { printf("%d", 1 / --b); } // want unproven division-by-zero
static void by_pointer(void) { printf("%d", 1 / --c); } // want unproven division-by-zero
static void after_jump(void) { printf("%d", 1 / --d); } // want unproven division-by-zero
static void add(void) { atexit(in_callee); }
static void add_other(void) { atexit(by_pointer); }
static void (*volatile adder)(void) = add_other;
static void retry(void) {
    static jmp_buf again;
    int jumped = setjmp(again);
    atexit(after_jump);
    if (!jumped)
        longjmp(again, 1);
}
int main(int argc, char **argv) {
    switch (argc) {
    case 1:
        for (int i = 0; i < 2; i++)
            atexit(in_loop);
        break;
    case 2:
        add();
        add();
        break;
    case 3:
        add_other();
        adder();
        break;
    default:
        retry();
    }
}
