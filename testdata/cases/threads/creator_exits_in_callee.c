// A creator that ends in a function that it calls leaves its variables.
#include <pthread.h>
#include <semaphore.h>
#include <stdlib.h>
#include <unistd.h>
void *work(void *p) {
    sleep(1);
    return (void *)(long)*(int *)p; // want unproven use-after-scope
}
_Noreturn void finish(void) { pthread_exit(0); }
int main(void) {
    pthread_t t;
    int x = 1;
    if (pthread_create(&t, 0, work, &x)) abort();
    finish();
}
