// The search tries two schedules, so a fault on both is no error.
#include <pthread.h>
#include <semaphore.h>
#include <stdlib.h>
#include <unistd.h>
int busy;
pthread_mutex_t m = PTHREAD_MUTEX_INITIALIZER;
void set(int n) { pthread_mutex_lock(&m); busy = n; pthread_mutex_unlock(&m); }
void *work(void *unused) { set(1); sleep(2); set(0); return 0; }
int main(void) {
    pthread_t t;
    if (pthread_create(&t, 0, work, 0)) abort();
    sleep(1);
    pthread_mutex_lock(&m);
    int share = 10 / busy; // want warning division-by-zero
    pthread_mutex_unlock(&m);
    pthread_join(t, 0);
    return share;
}
