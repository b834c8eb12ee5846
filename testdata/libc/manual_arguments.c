// Arguments that the library reads, and some that it ignores.
#define _GNU_SOURCE
#include <assert.h>
#include <execinfo.h>
#include <fcntl.h>
#include <libintl.h>
#include <pthread.h>
#include <pwd.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/epoll.h>
#include <sys/mman.h>
#include <sys/select.h>
#include <sys/stat.h>
#include <time.h>
#include <unistd.h>

int __VERIFIER_nondet_int(void);

static void faults(void)
{
    char cut[2] = {'a', 'b'}, text[32], *made, *open_ended[] = {"A=1"};
    static _Alignas(4096) char page[4096];
    double narrow;
    sigset_t empty, unset;
    fd_set set = {0};
    struct timeval wait;
    struct timespec times[2];
    struct sigaction action;
    struct flock lock;
    struct tm date;
    struct epoll_event event;
    sigemptyset(&empty);
    wait.tv_sec = date.tm_year = lock.l_type = lock.l_whence = 0;
    action.sa_handler = SIG_IGN;
    action.sa_mask = empty;
    switch (__VERIFIER_nondet_int()) {
    case 0: pthread_setname_np(pthread_self(), cut); break;                // want warning out-of-bounds
    case 1: dgettext(cut, "text"); break;                                  // want warning out-of-bounds
    case 2: putpwent(&(struct passwd){.pw_name = cut}, stdout); break;     // want warning out-of-bounds
    case 3: execle("a", "a", NULL, open_ended); break;                     // want unproven out-of-bounds
    case 4: execle("a", "a", NULL); break;                                 // want warning invalid-call
    case 5: close(open("a", O_WRONLY | O_CREAT)); break;                   // want warning invalid-call
    case 6: select(0, NULL, NULL, NULL, &wait); break;                     // want warning uninitialized-read
    case 7: select(2000, &set, NULL, NULL, NULL); break;                   // want warning out-of-bounds
    case 8: futimens(3, times); break;                                     // want warning uninitialized-read
    case 9: sigaction(SIGINT, &action, NULL); break;                       // want warning uninitialized-read
    case 10: fcntl(3, F_SETLK, &lock); break;                              // want warning uninitialized-read
    case 11: strftime(text, sizeof text, "%Y-%-m", &date); break;          // want warning uninitialized-read
    case 12: epoll_pwait(3, &event, 1, 0, &unset); break;                  // want warning uninitialized-read
    case 13: sigtimedwait(&empty, NULL, times); break;                     // want unproven uninitialized-read
    case 14: sigaltstack(&(stack_t){text, 0, 8192}, NULL); break;          // want warning out-of-bounds
    case 15: scanf("%llf", &narrow); break;                                // want warning out-of-bounds
    case 16: if (scanf("%2mc", &made) == 1) { puts(made); free(made); } break; // want unproven out-of-bounds
    case 17: page[9] = 1; madvise(page, 1, MADV_DONTNEED); assert(page[9]); break; // want unproven assertion
    }
}

static long none(void)
{
    char text[32];
    static _Alignas(4096) char page[4096];
    void *callers[8];
    stack_t off;
    struct epoll_event ignored;
    struct timespec times[2];
    struct tm date;
    off.ss_flags = SS_DISABLE;
    sigaltstack(&off, NULL);
    epoll_ctl(3, EPOLL_CTL_DEL, 4, &ignored);
    times[0].tv_nsec = times[1].tv_nsec = UTIME_NOW;
    futimens(3, times);
    date.tm_year = 0;
    strftime(text, sizeof text, "%Y %%m", &date);
    page[0] = 1;
    madvise(page, sizeof page, MADV_SEQUENTIAL);
    assert(page[0] == 1);
    assert(backtrace(callers, 8) >= 0);
    assert(mblen("a", 1) <= 1);
    return 100 / sysconf(_SC_PAGESIZE) + 100 / sysconf(_SC_NPROCESSORS_ONLN);
}

int main(void)
{
    none();
    faults();
    return 0;
}
