// A handler may run between any two instructions. One that ends the program disturbs nothing.
#include <signal.h>
#include <stdatomic.h>
#include <unistd.h>

static atomic_int stop;
static int step = 1, steady = 1;

static void on_alarm(int number) { stop = 1; step = 0; }
static void on_quit(int number) { steady = 0; _exit(1); }

int main(int argc, char **argv) {
    struct sigaction action = {.sa_handler = on_alarm};
    sigaction(SIGALRM, &action, NULL);
    signal(SIGQUIT, on_quit);
    signal(SIGPIPE, SIG_IGN);
    step = steady = 2;
    if (argc == 1) return 8 / step; // want unproven division-by-zero
    while (!stop) {}
    return 8 / (steady - 2); // want unproven division-by-zero
}
