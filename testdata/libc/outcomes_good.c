// What the manual pages promise is enough to prove these.
#define _GNU_SOURCE
#include <arpa/inet.h>
#include <errno.h>
#include <fnmatch.h>
#include <getopt.h>
#include <glob.h>
#include <grp.h>
#include <ifaddrs.h>
#include <limits.h>
#include <locale.h>
#include <netdb.h>
#include <poll.h>
#include <pthread.h>
#include <pwd.h>
#include <regex.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <sys/utsname.h>
#include <sys/wait.h>
#include <threads.h>
#include <time.h>
#include <unistd.h>
#include <wchar.h>

int __VERIFIER_nondet_int(void);

static char *copy(const char *text) { return strdup(text); }

static int duplicate(char **out) {
    char *p = copy("text");
    if (!p)
        return errno;
    *out = p;
    return 0;
}

static int wait_for_input(int *ready) {
    struct pollfd input = {0, POLLIN};
    if (poll(&input, 1, 0) < 0)
        return errno;
    *ready = input.revents;
    return 0;
}

static int failures_set_errno(void) {
    char *p;
    int ready;
    if (duplicate(&p) != 0)
        return 1;
    free(p);
    return wait_for_input(&ready) == 0 ? ready : 0;
}

static int users(void) {
    struct passwd *user = getpwuid(getuid()), entry, *found;
    char buffer[1024];
    if (user)
        printf("%s %s\n", user->pw_name, user->pw_dir);
    if (getpwnam_r("root", &entry, buffer, sizeof buffer, &found) == 0 && found)
        printf("%s %s\n", found->pw_name, entry.pw_shell);
    struct group *group = getgrgid(0);
    if (group)
        for (char **member = group->gr_mem; *member; member++)
            puts(*member);
    return 0;
}

static int paths(void) {
    glob_t found;
    if (glob("*.c", 0, NULL, &found) == 0) {
        puts(found.gl_pathv[0]);
        for (size_t i = 0; i < found.gl_pathc; i++)
            if (fnmatch("a*", found.gl_pathv[i], 0) == 0)
                puts(found.gl_pathv[i]);
    }
    globfree(&found);
    return 0;
}

static int patterns(const char *text) {
    regex_t pattern;
    regmatch_t match[2];
    char message[64];
    int error = regcomp(&pattern, "(a+)b", REG_EXTENDED), first = 0;
    if (error) {
        regerror(error, &pattern, message, sizeof message);
        return puts(message);
    }
    if (regexec(&pattern, text, 2, match, 0) == 0 && match[1].rm_so != -1)
        first = text[match[0].rm_eo] ^ text[match[1].rm_so];
    regfree(&pattern);
    return first;
}

static int addresses(void) {
    struct addrinfo hints = {.ai_flags = AI_NUMERICHOST}, *found;
    struct ifaddrs *interfaces;
    char host[NI_MAXHOST];
    struct in6_addr address;
    if (getaddrinfo("::1", NULL, &hints, &found) == 0) {
        for (struct addrinfo *a = found; a; a = a->ai_next)
            if (getnameinfo(a->ai_addr, a->ai_addrlen, host, sizeof host, NULL, 0, NI_NUMERICHOST) == 0)
                puts(host);
        freeaddrinfo(found);
    }
    if (getifaddrs(&interfaces) == 0) {
        for (struct ifaddrs *i = interfaces; i; i = i->ifa_next) {
            struct sockaddr *own = i->ifa_addr;
            if (own && own->sa_family == AF_INET)
                puts(i->ifa_name);
        }
        freeifaddrs(interfaces);
    }
    return inet_pton(AF_INET6, "::1", &address) == 1 ? address.s6_addr[15] : 0;
}

static int outputs(void) {
    struct utsname system;
    struct winsize window;
    struct timespec pause = {1, 0}, left;
    char name[sizeof system.nodename];
    int error, status;
    socklen_t size = sizeof error;
    if (uname(&system) == 0)
        puts(strcpy(name, system.nodename));
    if (ioctl(1, TIOCGWINSZ, &window) == 0 && getsockopt(0, SOL_SOCKET, SO_ERROR, &error, &size) == 0)
        return window.ws_col ^ error;
    if (nanosleep(&pause, &left) != 0 && errno == EINTR)
        return left.tv_sec > 0;
    return waitpid(-1, &status, WNOHANG) > 0 ? status : 0;
}

static int environment(void) {
    if (!getenv("HOME"))
        return 0;
    char *home = malloc(strlen(getenv("HOME")) + 1);
    if (home)
        strcpy(home, getenv("HOME"));
    free(home);
    printf("%s %s\n", strerror(EINVAL), strerror(ENOENT));
    return puts(strerror(errno));
}

static int options(int argc, char **argv) {
    static int verbose;
    static const struct option table[] = {{"verbose", no_argument, &verbose, 1}, {"output", required_argument, NULL, 256}, {0}};
    for (int c; (c = getopt_long(argc, argv, "", table, NULL)) != -1;)
        if (c == 256)
            puts(optarg);
    return 10 / (2 - verbose);
}

static int specific(void) {
    static pthread_key_t key;
    if (pthread_key_create(&key, NULL) != 0)
        return 0;
    static int value = 1;
    pthread_setspecific(key, &value);
    int *own = pthread_getspecific(key);
    return own ? *own : 0;
}

static int standard_specific(void) {
    static int value = 1;
    tss_t key;
    if (tss_create(&key, NULL) != thrd_success || tss_set(key, &value) != thrd_success)
        return 0;
    return 1 / *(int *)tss_get(key);
}

static int wide(void) {
    wchar_t text[16] = L"12 monkeys", copied[16], *end;
    char bytes[MB_LEN_MAX];
    wcscpy(copied, text);
    wcsncat(copied, L"!?", 1);
    wprintf(L"%ls %zu %ld\n", copied, wcsspn(text, L"12"), wcstol(text, &end, 10));
    size_t n = wcrtomb(bytes, *end, NULL);
    return n != (size_t)-1 ? bytes[0] : swprintf(copied, 16, L"%d", 7);
}

static int measured(const char *format, ...) {
    va_list first, second;
    char line[32];
    va_start(first, format);
    va_copy(second, first);
    vsnprintf(NULL, 0, format, first);
    va_end(first);
    vsnprintf(line, sizeof line, format, second);
    va_end(second);
    va_start(first, format);
    vprintf(format, first);
    va_end(first);
    return line[0];
}

int main(int argc, char **argv) {
    switch (__VERIFIER_nondet_int()) {
    case 0: return failures_set_errno();
    case 1: return users();
    case 2: return paths();
    case 3: return patterns("caab");
    case 4: return addresses();
    case 5: return outputs();
    case 6: return environment();
    case 7: return options(argc, argv);
    case 8: return specific();
    case 9: return wide();
    case 10: return execvp("true", argv) + execl("true", "true", (char *)NULL);
    case 11: return standard_specific();
    default: return measured("%s%d", "a", 1);
    }
}
