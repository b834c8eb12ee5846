// Variables that the library sets as a side effect, here and in a callee.
#define _GNU_SOURCE
#include <assert.h>
#include <errno.h>
#include <error.h>
#include <math.h>
#include <netdb.h>
#include <stdlib.h>
#include <sys/ptrace.h>
#include <time.h>
#include <unistd.h>

int __VERIFIER_nondet_int(void);

static void look_up(void) { gethostbyname("host"); }
static void set_zone(void) { tzset(); }
static void set_variable(void) { setenv("A", "1", 1); }

static void print_name(void) {}

int main(void)
{
    time_t now = time(NULL);
    error_print_progname = NULL;
    switch (__VERIFIER_nondet_int()) {
    case 0: h_errno = 0; look_up(); assert(h_errno == 0); break;                               // want unproven assertion
    case 1: timezone = 0; set_zone(); assert(timezone == 0); break;                            // want unproven assertion
    case 2: daylight = 0; localtime(&now); assert(daylight == 0); break;                       // want unproven assertion
    case 3: environ = NULL; set_variable(); assert(environ == NULL); break;                    // want unproven assertion
    case 4: signgam = 0; lgamma(now); assert(signgam == 0); break;                             // want unproven assertion
    case 5: error_message_count = 0; error(0, 0, "a"); assert(!error_message_count); break;    // want unproven assertion
    case 6: error_print_progname = print_name; error(0, 0, "a"); break;                        // want unproven invalid-call
    case 7: errno = 1; ptrace(PTRACE_PEEKDATA, now, NULL, NULL); assert(errno != 0); break;    // want unproven assertion
    case 8: errno = 1; nice(0); assert(errno != 0); break;
    }
    return 0;
}
