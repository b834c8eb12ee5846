// A join that may give up shows what the thread has written.
#define _GNU_SOURCE
#include <pthread.h>
#include <semaphore.h>
#include <stdlib.h>
int table[4], at;
void *work(void *unused) {
    at = 9;
    return 0;
}
int main(void) {
    pthread_t t;
    if (pthread_create(&t, 0, work, 0)) abort();
    while (pthread_tryjoin_np(t, 0)) {}
    table[at] = 1; // want error out-of-bounds
}
