/* Threads for generated programs. In a native run only one of them runs at a time, and
   the input chooses the next wherever they synchronise, so a run can be repeated. */
#include <pthread.h>

#ifndef NATIVE

/* Comes before an atomic operation. */
#define YIELD

#else

int native_create(pthread_t *, void *(*)(void *), void *), native_join(pthread_t, void **);
void native_yield(void), native_lock(void *), native_unlock(void *);

#define YIELD native_yield();
#define pthread_create(thread, attributes, start, argument) native_create(thread, start, argument)
#define pthread_join native_join
#define pthread_mutex_lock native_lock
#define pthread_mutex_unlock native_unlock
/* A wait may end with no signal. */
#define pthread_cond_wait(condition, mutex) (native_unlock(mutex), native_lock(mutex))
#define pthread_cond_broadcast(condition) 0

#endif
