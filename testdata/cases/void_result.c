// A function that is defined void has no result to use, though a call may expect one.
static void reset(void) {}
int main(void) {
    int (*call)(void) = (int (*)(void))reset;
    call();
    return call(); // want unproven invalid-call
}
