// tolerate unproven
#define _GNU_SOURCE
#include <dirent.h>
#include <errno.h>
#include <limits.h>
#include <locale.h>
#include <pthread.h>
#include <pwd.h>
#include <regex.h>
#include <signal.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <sys/mman.h>
#include <sys/stat.h>
#include <sys/uio.h>
#include <sys/wait.h>
#include <unistd.h>
#include <wchar.h>

int __VERIFIER_nondet_int(void);
void __VERIFIER_assert(int);

static void errno_left_alone(void) {
    DIR *d = opendir(".");
    errno = 0;
    if (d && !readdir(d))
        __VERIFIER_assert(errno != 0); // want unproven assertion
    errno = 0;
    if (!getpwnam("nobody"))
        __VERIFIER_assert(errno != 0); // want unproven assertion
    exit(0);
}

static void small_structs(int which) {
    pthread_mutex_t *mutex = malloc(sizeof mutex);
    struct stat *status = malloc(100);
    void *set = malloc(8);
    if (!mutex || !status || !set)
        exit(1);
    if (which == 0)
        pthread_mutex_init(mutex, NULL); // want error out-of-bounds
    else if (which == 1)
        stat(".", status); // want error out-of-bounds
    else
        sigemptyset(set); // want error out-of-bounds
}

static void small_buffers(void) {
    static char path[1024], stream[512], character[2];
    setlocale(LC_ALL, "");
    if (__VERIFIER_nondet_int())
        setbuf(stdout, stream); // want error out-of-bounds
    wctomb(character, 0x20ac);  // want unproven out-of-bounds
    realpath(".", path);        // want warning out-of-bounds
    size_t size = 100;
    char *line = malloc(4);
    if (line)
        getline(&line, &size, stdin); // want warning out-of-bounds
    free(line);
    short waiting;
    ioctl(0, FIONREAD, &waiting); // want error out-of-bounds
}

static void reset_locale(void) { setlocale(LC_ALL, "C"); }

static void set_own(pthread_key_t key, int *value) { pthread_setspecific(key, value); }

static int specific_value(void) {
    static int zero;
    pthread_key_t key;
    if (pthread_key_create(&key, NULL) != 0)
        return 0;
    set_own(key, &zero);
    int *own = pthread_getspecific(key);
    return own ? 1 / *own : 0; // want unproven division-by-zero
}

static void transient_strings(void) {
    const char *name = setlocale(LC_ALL, NULL), *message = strerror(1000);
    struct passwd *user = getpwuid(0);
    const char *home = user ? user->pw_dir : "";
    reset_locale();
    strerror(1001);
    getpwuid(1);
    if (name)
        puts(name); // want unproven use-after-free
    puts(message);  // want unproven use-after-free
    puts(home);     // want unproven use-after-free
}

static void changed_variable(void) {
    if (!getenv("LEVEL"))
        return;
    unsetenv("LEVEL");
    puts(getenv("LEVEL")); // want warning null-dereference
}

static void used_twice(const char *format, ...) {
    va_list list;
    va_start(list, format);
    vprintf(format, list);
    vprintf(format, list); // want error uninitialized-read
    va_end(list);
}

static int used_after_its_end(int count, ...) {
    va_list list;
    va_start(list, count);
    va_end(list);
    return va_arg(list, int); // want error uninitialized-read
}

static void offsets_not_asked_for(void) {
    regex_t pattern;
    regmatch_t match;
    if (regcomp(&pattern, "a", REG_NOSUB) != 0)
        return;
    if (regexec(&pattern, "a", 1, &match, 0) == 0)
        printf("%d\n", match.rm_so); // want warning uninitialized-read
    regfree(&pattern);
}

static void vectors(void) {
    char small[4], *arguments[] = {"true", "x"};
    struct iovec part = {small, 8};
    if (__VERIFIER_nondet_int())
        readv(0, &part, 1); // want error out-of-bounds
    execv("true", arguments); // want warning out-of-bounds
    execl("true", "true");    // want warning invalid-call
}

static void pointers_that_come_back(void) {
    char *sent = malloc(8), *received, text[32];
    snprintf(text, sizeof text, "%p", (void *)sent);
    if (sscanf(text, "%p", &received) == 1)
        free(received); // want unproven invalid-free
    sent = malloc(8);
    if (write(1, &sent, sizeof sent) > 0 && read(0, &received, sizeof received) == sizeof received)
        free(received); // want unproven invalid-free
}

static int shared_with_a_child(void) {
    int *divisor = mmap(NULL, sizeof *divisor, PROT_READ | PROT_WRITE, MAP_SHARED | MAP_ANONYMOUS, -1, 0);
    if (divisor == MAP_FAILED)
        return 0;
    *divisor = 1;
    if (fork() == 0)
        _exit(*divisor = 0);
    wait(NULL);
    exit(1 / *divisor); // want unproven division-by-zero
}

static void scanned(void) {
    struct dirent **entries;
    int n = scandir(".", &entries, NULL, alphasort);
    if (n <= 0)
        return;
    free(entries);
    puts(entries[0]->d_name); // want error use-after-free
}

int main(void) {
    char text[8] = "abcdefg";
    switch (__VERIFIER_nondet_int()) {
    case 0: errno_left_alone();
    case 1: small_structs(__VERIFIER_nondet_int()); break;
    case 2: small_buffers(); break;
    case 3: transient_strings(); break;
    case 4: changed_variable(); break;
    case 5: used_twice("%d", 1); break;
    case 6: return used_after_its_end(1, 2);
    case 7: offsets_not_asked_for(); break;
    case 8: vectors(); break;
    case 9: pointers_that_come_back(); break;
    case 10: scanned(); break;
    case 11: return specific_value();
    case 12: return shared_with_a_child();
    default: fputs("x", (FILE *)text); // want error invalid-pointer
    }
}
