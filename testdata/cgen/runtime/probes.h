/* What a generated program is written with. With NATIVE, the macros report to
   native.c. Without it they leave plain C, whose input is unknown. */
typedef __SIZE_TYPE__ size_t;
typedef signed char i8;
typedef unsigned char u8;
typedef short i16;
typedef unsigned short u16;
typedef int i32;
typedef unsigned u32;
typedef long long i64;
typedef unsigned long long u64;

void *malloc(size_t), *calloc(size_t, size_t), *realloc(void *, size_t), free(void *), abort(void);
void *memcpy(void *, const void *, size_t), *memmove(void *, const void *, size_t), *memset(void *, int, size_t);
void *memchr(const void *, int, size_t), qsort(void *, size_t, size_t, int (*)(const void *, const void *));
char *strcpy(char *, const char *), *strncpy(char *, const char *, size_t), *strdup(const char *);
char *strcat(char *, const char *), *strncat(char *, const char *, size_t);
char *strchr(const char *, int), *strrchr(const char *, int), *strstr(const char *, const char *);
size_t strlen(const char *), strnlen(const char *, size_t), strspn(const char *, const char *), strcspn(const char *, const char *);
int strcmp(const char *, const char *), strncmp(const char *, const char *, size_t), memcmp(const void *, const void *, size_t);
int snprintf(char *, size_t, const char *, ...);

i32 __VERIFIER_nondet_int(void);
u32 __VERIFIER_nondet_uint(void);
i64 __VERIFIER_nondet_long(void);

/* The analysis never sees this call: it is replaced by tests of the values that were printed. */
__attribute__((nomerge)) void observe(int line, i64 value);
#define SHOW(e) observe(__LINE__, (i64)(e))

/* An address that is xor-ed with this still refers to its block. */
#define DISGUISE ((size_t)0x55 << 48)

#ifndef NATIVE

/* Any number below n. */
#define SCENARIO(n) __VERIFIER_nondet_int()
/* Starts a statement. */
#define AT
/* A read of memory, of a string, and of a run of bytes, all of which must be set. */
#define GET(e) (e)
#define TEXT(s) (s)
#define BYTES(p, n) (p)
/* A pointer that is about to be followed. A native run that ends here costs less than one that a sanitizer ends. */
#define LIVE(p) (p)
/* Follow the declaration of an unset variable, and name a block that OWNS must deny. */
#define UNSET(v)
#define PIN(p)
/* Names, at the end of a scenario, a global whose blocks are no leak. */
#define KEEP(v)
/* Any choice. A native run makes it so that the statement after it does not fault. */
#define WHEN(safe) __VERIFIER_nondet_int()
/* Ends a native run before it would fault. Unlike WHEN, it gives the analysis no way round the statement. */
#define REQUIRE(safe)
/* Operations that may be chosen. A native run reports whether they would fault, and goes on without. */
#define TRY(e) do if (__VERIFIER_nondet_int()) { e; } while (0)
#define TRY_VALUE(e) TRY(observe(0, (i64)(e)))
#define TRY_ELEMENT(p, i) TRY_VALUE((p)[i])
#define TRY_TEXT(s) TRY_VALUE(strlen(s))
#define TRY_FREE(p) TRY(free(p); abort())

#else

extern int native_guarding, native_line;
void native_at(int line), native_unset(void *, size_t), native_pin(void *), native_keep(const void *, size_t);
void native_read(const void *, size_t, int fatal), native_try(const void *, size_t from, size_t size);
void native_stop(void), native_try_text(const char *), native_try_free(void *);
void *native_text(const char *), *native_bytes(const void *, size_t), *native_calloc(size_t, size_t);
void *native_malloc(size_t), *native_realloc(void *, size_t), native_free(void *), *native_own(size_t);
void native_live(const void *, size_t, int line);
char *native_strdup(const char *);
int native_scenario(int), native_choice(int), VALID(const void *, size_t), IS_SET(const void *, size_t), IS_TEXT(const char *), OWNS(const void *);

/* The sanitizers look for their hooks in the program itself. */
#define HOOK __attribute__((no_instrument_function, disable_sanitizer_instrumentation))
void native_asan(void), native_ubsan(void);
HOOK void __asan_on_error(void) { native_asan(); }
HOOK void __ubsan_on_report(void) { native_ubsan(); }
HOOK const char *__asan_default_options(void) {
  return "detect_leaks=0:symbolize=0:malloc_context_size=0:detect_stack_use_after_return=1:handle_segv=0:redzone=64:"
    "min_uar_stack_size_log=22:max_uar_stack_size_log=22"; /* so that no run uses a dead frame again */
}

#define HERE (native_line = __LINE__)
#define IS_POINTER(e) (__builtin_classify_type(e) == __builtin_classify_type(""))
/* Of an address, only the highest byte is the same in two runs. */
#define READ(e, fatal) ({ HERE; __typeof__((e) + 0) read = (e); \
  native_read((char *)&read + 7 * IS_POINTER(read), sizeof read - 7 * IS_POINTER(read), fatal); read; })
#define SCENARIO(n) native_scenario(n)
#define AT native_at(__LINE__);
#define GET(e) READ(e, 1)
#define TEXT(s) ((char *)native_text((HERE, s)))
#define BYTES(p, n) native_bytes((HERE, p), n)
#define LIVE(p) ({ __auto_type live = (p); native_live(live, sizeof *live, __LINE__); live; })
#define UNSET(v) native_unset(&v, sizeof v);
#define PIN(p) native_pin(p);
#define KEEP(v) native_keep(&v, sizeof v);
#define WHEN(safe) native_choice((HERE, native_guarding = 1, safe))
#define REQUIRE(safe) if (!WHEN(safe)) native_stop();
#define TRY_VALUE(e) READ(e, 0)
#define TRY_ELEMENT(p, i) native_try((HERE, p), (i) * sizeof *(p), sizeof *(p))
#define TRY_TEXT(s) native_try_text((HERE, s))
#define TRY_FREE(p) native_try_free((HERE, p))
#define malloc native_malloc
#define calloc native_calloc
#define realloc native_realloc
#define strdup native_strdup
#define free native_free
#define abort native_stop
#define main native_main

#endif
