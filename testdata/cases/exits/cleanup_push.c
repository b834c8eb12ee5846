// glibc's pthread_cleanup_push gives sigsetjmp less than a sigjmp_buf.
// tolerate unproven
#include <pthread.h>
static void undo(void *unused) {}
int main(void) {
    pthread_cleanup_push(undo, 0);
    pthread_cleanup_pop(0);
}
