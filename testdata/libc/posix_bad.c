// exact levels
#include <dirent.h>
#include <pthread.h>
#include <sched.h>
#include <setjmp.h>
#include <signal.h>
#include <stdlib.h>
#include <sys/stat.h>
#include <time.h>
#include <unistd.h>

int __VERIFIER_nondet_int(void);

static void handler(int number) {
    int *p = NULL;
    *p = number; // want error null-dereference
}

static void *late(void *block) {
    *(char *)block = 0; // want error use-after-free
    return NULL;
}

static int flag;
static void *set_flag(void *unused) { flag = 1; return unused; }

int main(void) {
    char buffer[8], *block;
    struct stat info;
    pthread_t thread;
    pthread_mutex_t lock;
    jmp_buf unset;
    time_t now = time(NULL);
    switch (__VERIFIER_nondet_int()) {
    case 0: read(0, buffer, 9); break; // want warning out-of-bounds
    case 1: buffer[read(0, buffer, 8)] = 0; break; // want warning out-of-bounds
    case 2: write(1, buffer, 8); break; // want error uninitialized-read
    case 3: stat("file", &info); return info.st_mode; // want unproven uninitialized-read
    case 4: stat("file", (struct stat *)buffer); break; // want error out-of-bounds
    case 5: readdir(opendir(".")); break; // want warning null-dereference
    case 6: return localtime(&now)->tm_sec; // want unproven null-dereference
    case 7: signal(SIGINT, handler); break;
    case 8: pthread_mutex_lock(&lock); break; // want error uninitialized-read
    case 9: longjmp(unset, 1); // want error uninitialized-read
    case 10:
        if (pthread_create(&thread, NULL, set_flag, NULL) == 0)
            return 1 / flag; // want warning division-by-zero
        break;
    case 11: {
        DIR *folder = opendir(".");
        struct dirent *entry = folder ? readdir(folder) : NULL;
        if (entry && closedir(folder) == 0)
            return entry->d_name[0]; // want error use-after-free
        break;
    }
    case 12: return 1 / (sched_yield() + 1); // want warning division-by-zero
    case 13:
        if (!(block = malloc(1)) || pthread_create(&thread, NULL, late, block) != 0)
            abort();
        free(block);
        pthread_join(thread, NULL);
    }
}
