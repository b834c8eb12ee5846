/* Runs a program on several inputs, and prints one event a line:

     value LINE N      SHOW had that value
     ran LINE CALLS    a statement started, under the calls with that hash
     block LINE CALLS  an allocation succeeded
     fault LINE KIND   the first fault of this run, or of one that would have chosen a TRY
     leak LINE         a block from there was lost
     refused           an allocation failed
     returned          main returned
     end               the run is over

   The sanitizers find all but unset reads and leaks. For unset reads each input
   runs twice, with other bytes in fresh memory: the first read that differs is one.
   Runs share a process until a sanitizer ends it. This file is a shared library, so
   that the program's globals can be reset apart from its own. */
#include <sanitizer/allocator_interface.h>
#include <sanitizer/asan_interface.h>
#include <setjmp.h>
#include <signal.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>
#include <sys/wait.h>
#include <unistd.h>

enum { MAX_LINES = 1 << 12, MAX_READS = 1 << 20, MAX_BLOCKS = 1 << 12, MAX_DEPTH = 256, SEEN = 1 << 14 };
/* The statements that a run and a whole program may take, and the processes that a scenario may end. */
enum { FUEL = 30000, ALL_FUEL = 1500000, DEATHS = 4 };

extern char __data_start[], _end[];
int native_main(void), native_line;
int native_guarding; /* the analysed program lacks the condition of a WHEN, so a fault in it does not count */
void __ubsan_get_current_report_data(const char **, const char **, const char **, unsigned *, unsigned *, char **);

static const unsigned char fills[2] = {0xa7, 0x58};
/* What outlasts a process. */
static struct {
  int run, scenario, deaths[16];
  size_t steps, count;
  uint32_t hashes[MAX_READS];
} *all;
static int second; /* only the second run of an input prints */
static sigjmp_buf stopped;
static uint64_t input, steps;
static size_t reads;
static struct { long long least, most, last; unsigned count; } shown[MAX_LINES];
static struct block { void *start; size_t size; int line, pinned, kept; } blocks[MAX_BLOCKS];
static int live;
static _Thread_local struct { int line; uint32_t calls; } frames[MAX_DEPTH];
static _Thread_local int depth;
static int unjoined; /* threads */

static uint64_t mix(uint64_t h, uint64_t n) {
  h = (h ^ n) * 0x9e3779b97f4a7c15;
  return (h ^ h >> 29) + 1;
}

/* is_new may forget an event, which is then printed twice. */
static int is_new(uint64_t kind, uint64_t line, uint64_t detail) {
  static uint64_t seen[SEEN];
  uint64_t key = mix(mix(mix(all->run, kind), line), detail), old = seen[key % SEEN];
  seen[key % SEEN] = key;
  return second && old != key;
}

static void print_value(int line, long long value) {
  if (is_new('v', line, value))
    printf("value %d %lld\n", line, value);
}

static void finish(void) {
  for (int line = 0; line < MAX_LINES; line++)
    if (shown[line].count) {
      print_value(line, shown[line].least);
      print_value(line, shown[line].most);
      print_value(line, shown[line].last);
      shown[line].count = 0;
    }
  if (second)
    puts("end");
  all->steps += steps;
  all->run++;
}

static _Noreturn void leave(void) {
  finish();
  fflush(stdout);
  _exit(0);
}

/* Only the end of the process stops other threads. */
static _Noreturn void stop(void) {
  if (unjoined)
    leave();
  siglongjmp(stopped, 1);
}

void native_stop(void) { stop(); }

static void would_fault(const char *kind) {
  if (!native_guarding && is_new('f', native_line, (uintptr_t)kind))
    printf("fault %d %s\n", native_line, kind);
}

static _Noreturn void fault(const char *kind) {
  would_fault(kind);
  stop();
}

static _Noreturn void die(const char *kind) {
  would_fault(kind);
  all->deaths[all->scenario] += second;
  leave();
}

void native_asan(void) { die(__asan_get_report_description()); }

void native_ubsan(void) {
  const char *kind, *message, *file;
  unsigned line, column;
  char *address;
  __ubsan_get_current_report_data(&kind, &message, &file, &line, &column, &address);
  native_line = line;
  die(kind);
}

static void on_signal(int number, siginfo_t *info, void *context) {
  if (number == SIGSEGV)
    die((uintptr_t)info->si_addr < 1 << 20 ? "null" : "invalid-access");
  /* The alarm may come in the middle of a call of free, so this process cannot go on. */
  all->deaths[all->scenario] = DEATHS;
  leave();
}

void observe(int line, long long value) {
  if (line >= MAX_LINES)
    return;
  unsigned n = ++shown[line].count;
  if (n == 1 || value < shown[line].least)
    shown[line].least = value;
  if (n == 1 || value > shown[line].most)
    shown[line].most = value;
  shown[line].last = value;
  if (n < 4 || (n & (n - 1)) == 0)
    print_value(line, value);
}

void __cyg_profile_func_enter(void *function, void *site) {
  if (++depth == MAX_DEPTH)
    stop();
  frames[depth].line = native_line;
  frames[depth].calls = frames[depth - 1].calls * 8191 + native_line;
}

void __cyg_profile_func_exit(void *function, void *site) { native_line = frames[depth--].line; }

int native_scenario(int count) {
  all->scenario = all->run / 2 % count;
  if (all->deaths[all->scenario] >= DEATHS)
    stop();
  return all->scenario;
}

void native_at(int line) {
  if (++steps > FUEL)
    stop();
  if (is_new('r', native_line = line, frames[depth].calls))
    printf("ran %d %u\n", line, frames[depth].calls);
}

static uint64_t draw(void) { return (input = mix(input, 0x1234567)) >> 8; }

#include "scheduler.h"

/* Input favours small numbers, and those around a power of two. */
long long __VERIFIER_nondet_long(void) {
  switch (draw() % 4) {
  case 0:
    return draw() << 32 ^ draw();
  case 1:
    return ((draw() & 1 ? 1ull : -1ull) << (draw() % 8 * 8 + 7 + draw() % 2) % 64) + draw() % 3 - 1;
  }
  return draw() % 24 - 4;
}

int __VERIFIER_nondet_int(void) { return __VERIFIER_nondet_long(); }
unsigned __VERIFIER_nondet_uint(void) { return __VERIFIER_nondet_long(); }

/* agrees reports whether the first run had the same at this point. */
static int agrees(uint32_t hash) {
  if (reads == (second ? all->count : MAX_READS))
    stop();
  if (!second)
    all->hashes[all->count++] = hash;
  return all->hashes[reads++] == hash;
}

void native_read(const void *p, size_t size, int fatal) {
  uint64_t hash = 0;
  for (size_t i = 0; i < size; i++)
    hash = mix(hash, ((const unsigned char *)p)[i]);
  if (!agrees(hash))
    fatal ? fault("unset") : would_fault("unset");
}

int native_choice(int safe) {
  native_guarding = 0;
  if (!agrees(safe))
    stop();
  return safe;
}

void native_unset(void *p, size_t size) { memset(p, fills[second], size); }

int VALID(const void *p, size_t size) { return (uintptr_t)p >= 4096 && !__asan_region_is_poisoned((void *)p, size); }

static int has_no_fill(const void *p, size_t size) { return !memchr(p, fills[0], size) && !memchr(p, fills[1], size); }

/* An address may have a fill byte in only one of the two runs, which then go different ways. */
int IS_SET(const void *p, size_t size) { return native_choice(has_no_fill(p, size)); }

/* valid_text returns how many bytes of s can be read, up to its final zero. */
static size_t valid_text(const char *s, int *ends) {
  size_t n = 0;
  for (*ends = 0; !*ends && VALID(s + n, 1); n++)
    *ends = s[n] == 0;
  return n;
}

int IS_TEXT(const char *s) {
  int ends;
  size_t size = valid_text(s, &ends);
  return ends && has_no_fill(s, size);
}

void *native_text(const char *s) {
  int ends;
  native_read(s, valid_text(s, &ends), 1);
  if (!ends)
    fault("invalid-access");
  return (void *)s;
}

void *native_bytes(const void *p, size_t size) {
  if (!VALID(p, size))
    fault("invalid-access");
  native_read(p, size, 1);
  return (void *)p;
}

void native_live(const void *p, size_t size, int line) {
  native_line = line;
  if (!VALID(p, size))
    fault((uintptr_t)p < 4096 ? "null" : "invalid-access");
}

void native_try(const void *p, size_t from, size_t size) {
  if (!p)
    would_fault("null");
  else if (!VALID(p, from + size))
    would_fault("invalid-access");
  else
    native_read((const char *)p + from, size, 0);
}

void native_try_text(const char *s) {
  int ends;
  size_t size = valid_text(s, &ends);
  if (ends)
    native_read(s, size, 0);
  else
    would_fault("invalid-text");
}

static struct block *block_at(const void *p) {
  for (int i = live - 1; i >= 0; i--)
    if (blocks[i].start == p)
      return &blocks[i];
  return NULL;
}

int OWNS(const void *p) { return !p || (block_at(p) && !block_at(p)->pinned); }

void native_pin(void *p) {
  if (block_at(p))
    block_at(p)->pinned = 1;
}

void native_try_free(void *p) {
  if (p && !block_at(p))
    would_fault("bad-free");
}

void native_free(void *p) {
  struct block *b = block_at(p);
  if (p && !b)
    fault("bad-free");
  free(p);
  if (b)
    *b = blocks[--live];
}

/* native_own allocates for a library's client, and does not fail. */
void *native_own(size_t size) {
  if (live == MAX_BLOCKS)
    stop();
  blocks[live] = (struct block){calloc(1, size), size, .kept = -1};
  return blocks[live++].start;
}

void *native_realloc(void *old, size_t size) {
  struct block *b = block_at(old);
  if (old && !b)
    fault("bad-free");
  if (live == MAX_BLOCKS || size > 1 << 20 || size == 0)
    stop();
  if (draw() % 32 == 0) {
    if (is_new('n', 0, 0))
      puts("refused");
    return NULL;
  }
  void *p = malloc(size);
  native_unset(p, size);
  if (b)
    memcpy(p, old, b->size < size ? b->size : size);
  native_free(old);
  blocks[live++] = (struct block){p, size, native_line};
  if (is_new('b', native_line, frames[depth].calls))
    printf("block %d %u\n", native_line, frames[depth].calls);
  return p;
}

void *native_malloc(size_t size) { return native_realloc(NULL, size); }

void *native_calloc(size_t count, size_t size) {
  void *p = native_realloc(NULL, count * size);
  return p ? memset(p, 0, count * size) : NULL;
}

char *native_strdup(const char *s) {
  char *p = native_realloc(NULL, strlen(s) + 1);
  return p ? strcpy(p, s) : NULL;
}

static int refers_to(uintptr_t word, const struct block *b) {
  const uintptr_t disguise = (uintptr_t)0x55 << 48; /* DISGUISE */
  return word - (uintptr_t)b->start <= b->size || (word ^ disguise) - (uintptr_t)b->start <= b->size;
}

static void mark(const void *holder, size_t size, int visit) {
  for (const uintptr_t *p = holder; size >= sizeof *p; p++, size -= sizeof *p)
    for (struct block *b = blocks; b < blocks + live; b++)
      if (b->kept != visit && refers_to(*p, b)) {
        b->kept = visit;
        mark(b->start, b->size, visit);
      }
}

void native_keep(const void *holder, size_t size) {
  static int visits;
  mark(holder, size, ++visits);
}

static void run(void) {
  second = all->run % 2;
  input = mix(7, all->run / 2);
  reads = steps = depth = native_line = native_guarding = 0;
  all->count *= second;
  alarm(2);
  native_main();
  for (int i = 0; i < live; i++)
    if (!blocks[i].kept && is_new('l', blocks[i].line, 0))
      printf("leak %d\n", blocks[i].line);
  if (second)
    puts("returned");
}

/* copy is not checked, unlike memcpy: there are red zones between globals. */
static void copy(volatile char *to, const char *from) {
  for (size_t size = _end - __data_start; size >= 8; size -= 8, to += 8, from += 8)
    *(volatile uint64_t *)to = *(const uint64_t *)from;
}

static int is_over(int inputs) { return all->run == 2 * inputs || (all->run % 2 == 0 && all->steps > ALL_FUEL); }

static _Noreturn void work(int inputs) {
  char *initial = malloc(_end - __data_start);
  copy(initial, __data_start);
  struct sigaction action = {.sa_sigaction = on_signal, .sa_flags = SA_SIGINFO | SA_RESTART};
  sigaction(SIGSEGV, &action, NULL);
  sigaction(SIGALRM, &action, NULL);
  while (!is_over(inputs)) {
    if (!sigsetjmp(stopped, 1))
      run();
    alarm(0);
    finish();
    while (live)
      free(blocks[--live].start);
    copy(__data_start, initial);
  }
  fflush(stdout);
  _exit(0);
}

/* The argument is how many inputs to try. */
int main(int argc, char **argv) {
  all = mmap(NULL, sizeof *all, PROT_READ | PROT_WRITE, MAP_SHARED | MAP_ANONYMOUS, -1, 0);
  if (argc != 2 || all == MAP_FAILED)
    return 2;
  for (int status; !is_over(atoi(argv[1]));) {
    if (fork() == 0)
      work(atoi(argv[1]));
    if (wait(&status) < 0 || status != 0)
      return 1;
  }
  return 0;
}
