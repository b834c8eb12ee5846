// A callee that closes a stream closes the descriptor that it has taken over.
// tolerate unproven
#include <fcntl.h>
#include <stdio.h>
#include <unistd.h>

static void finish(FILE *f) { fclose(f); }

int main(void) {
    int fd = open("/dev/null", O_RDONLY);
    if (fd < 0)
        return 0;
    FILE *f = fdopen(fd, "r");
    if (!f)
        return 0;
    finish(f);
    close(fd); // want unproven double-free
}
