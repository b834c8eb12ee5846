// A handler runs whoever registered it: a callback, a thread, or code that has jumped back.
// tolerate unproven
#include <ftw.h>
#include <pthread.h>
#include <setjmp.h>
#include <stdio.h>
#include <stdlib.h>
static int parts;
static jmp_buf out;
static void a(void) { printf("%d", 1 / parts); } // want unproven division-by-zero
static void b(void) { printf("%d", 2 / parts); } // want unproven division-by-zero
static void c(void) { printf("%d", 3 / parts); } // want unproven division-by-zero
static int visit(const char *path, const struct stat *s, int kind) { return atexit(a); }
static void *work(void *unused) {
    atexit(b);
    return NULL;
}
int main(int argc, char **argv) {
    pthread_t thread;
    if (argc == 1)
        ftw(".", visit, 4);
    else if (argc == 2 && !pthread_create(&thread, NULL, work, NULL))
        pthread_detach(thread);
    else if (argc == 3 && !setjmp(out)) {
        atexit(c);
        longjmp(out, 1);
    }
}
