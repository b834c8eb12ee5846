// A descriptor that a signal handler closes may be closed at any call.
// tolerate unproven
#include <fcntl.h>
#include <signal.h>
#include <stdlib.h>
#include <unistd.h>
int fd;
void stop(int signal) { close(fd); }
int main(void) {
    int own = open("/dev/null", O_WRONLY);
    if (own < 0) abort();
    fd = own;
    signal(SIGINT, stop);
    write(own, "x", 1); // want unproven use-after-free
}
