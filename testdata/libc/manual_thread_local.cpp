// The destructor of a thread-local object runs before its thread is joined.
#include <pthread.h>

extern "C" void __VERIFIER_assert(int);

static int destroyed;

struct Guard { ~Guard() { destroyed = 1; } };

static void *work(void *) {
    thread_local Guard guard;
    destroyed = 0;
    return nullptr;
}

int main() {
    pthread_t thread;
    if (pthread_create(&thread, nullptr, work, nullptr) != 0)
        return 0;
    pthread_join(thread, nullptr);
    __VERIFIER_assert(destroyed == 0); // want unproven assertion
}
