// Outcomes that a manual page allows, and that a call in a test seldom shows.
#define _GNU_SOURCE
#include <arpa/inet.h>
#include <assert.h>
#include <pthread.h>
#include <semaphore.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>
#include <sys/socket.h>
#include <time.h>

int __VERIFIER_nondet_int(void);

static void ctime_overwrites_the_shared_date(time_t now, time_t later)
{
    struct tm *date = localtime(&now);
    if (date && date->tm_hour == 0 && ctime(&later))
        assert(date->tm_hour == 0); // want unproven assertion
}

static void the_date_may_be_cut(time_t now)
{
    char *text = ctime(&now);
    if (text)
        text[strlen(text) - 1] = '\0';
}

static void the_address_is_overwritten(struct in_addr address)
{
    char copy[16], *first = inet_ntoa(address);
    strcpy(copy, first);
    first[0] = '?';
    inet_ntoa(address);
    assert(first[0] == '?'); // want unproven assertion
}

static void a_handler_gives_the_result(void)
{
    int value;
    socklen_t size = sizeof value;
    assert(getsockopt(3, 0, 64, &value, &size) <= 0); // want unproven assertion
}

static long a_base_may_be_missing(void)
{
    struct timespec utc, other;
    timespec_get(&utc, TIME_UTC);
    assert(timespec_get(&other, 2) < 2); // want unproven assertion
    return utc.tv_nsec ^ other.tv_nsec;  // want unproven uninitialized-read
}

static int a_reset_stores_no_character(void)
{
    wchar_t wide;
    if (mbtowc(&wide, NULL, 0) < 0)
        return 0;
    return wide; // want unproven uninitialized-read
}

static void advice_may_clear_pages(void)
{
    static _Alignas(4096) char page[4096] = {1};
    page[1] = 1;
    madvise(page, sizeof page, MADV_DONTNEED);
    assert(page[1] == 1); // want unproven assertion
}

static pthread_mutex_t lock = PTHREAD_MUTEX_INITIALIZER;
static sem_t semaphore;
static pthread_barrier_t barrier;

int main(void)
{
    struct timespec deadline;
    pthread_barrierattr_t attributes;
    sigset_t mask;
    switch (__VERIFIER_nondet_int()) {
    case 0: ctime_overwrites_the_shared_date(time(NULL), time(NULL)); break;
    case 1: the_date_may_be_cut(time(NULL)); break;
    case 2: a_handler_gives_the_result(); break;
    case 3: a_base_may_be_missing(); break;
    case 4: a_reset_stores_no_character(); break;
    case 5: advice_may_clear_pages(); break;
    case 6: return pthread_mutex_timedlock(&lock, &deadline);       // want error uninitialized-read
    case 7: return sem_timedwait(&semaphore, &deadline);            // want unproven uninitialized-read
    case 8: return pthread_barrier_init(&barrier, &attributes, 2);  // want error uninitialized-read
    case 9: return sigsuspend(&mask);                               // want error uninitialized-read
    case 10: the_address_is_overwritten((struct in_addr){1}); break;
    }
    return 0;
}
