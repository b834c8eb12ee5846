/* The part of native.c that runs the threads of threaded.h, one at a time. */
#include <pthread.h>
#include <semaphore.h>

enum { MAX_THREADS = 8 };

/* The first is main's. */
static struct thread {
  pthread_t handle;
  sem_t turn;
  void *(*start)(void *), *value;
  int ended;
} threads[MAX_THREADS];
static int started, running;

/* pass_turn wakes a thread that has not ended, and reports whether it is another one. */
static int pass_turn(void) {
  int self = running;
  if (++steps > FUEL)
    stop();
  do
    running = draw() % (started + 1);
  while (threads[running].ended);
  if (running == self)
    return 0;
  sem_post(&threads[running].turn);
  return 1;
}

static void await_turn(struct thread *t) {
  while (sem_wait(&t->turn) != 0) {}
}

void native_yield(void) {
  int self = running, line = native_line;
  if (unjoined && pass_turn())
    await_turn(&threads[self]);
  native_line = line;
}

static void *run_thread(void *argument) {
  struct thread *t = argument;
  await_turn(t);
  frames[0].calls = 1; /* a chain that no finding names */
  t->value = t->start(t->value);
  t->ended = 1;
  pass_turn();
  return NULL;
}

int native_create(pthread_t *handle, void *(*start)(void *), void *argument) {
  if (!unjoined)
    started = 0, sem_init(&threads[0].turn, 0, 0);
  if (started + 1 == MAX_THREADS)
    stop();
  struct thread *t = &threads[*handle = ++started];
  *t = (struct thread){.start = start, .value = argument};
  unjoined++;
  if (sem_init(&t->turn, 0, 0) || pthread_create(&t->handle, NULL, run_thread, t))
    _exit(1);
  native_yield();
  return 0;
}

int native_join(pthread_t handle, void **result) {
  while (!threads[handle].ended)
    native_yield();
  pthread_join(threads[handle].handle, NULL);
  unjoined--;
  if (result)
    *result = threads[handle].value;
  return 0;
}

void native_lock(void *mutex) {
  do
    native_yield();
  while (*(int *)mutex);
  *(int *)mutex = 1;
}

void native_unlock(void *mutex) { *(int *)mutex = 0; }
