// Each probe is compiled twice. Run natively, SEE prints a value. Analysed, it keeps the
// executions with the value that was printed, so the probe's end must stay reachable.
#include "headers.h"
#include <stdarg.h>

#ifdef NATIVE
#define SEE(x) printf("[%d] = %lldULL,\n", __COUNTER__, (long long)(x))
#define SEE_FLOAT(x) print_float(__COUNTER__, x)
#define AMONG(low, value, high) (value)
#define AMONG_FLOATS(low, value, high) (value)
#define HIDE(buffer, text) strcpy(buffer, text)
#define SAFE(condition) if (!(condition)) abort()
#define END() return

static void print_float(int i, double x) {
    if (isfinite(x))
        printf("#[%d] = %a,\n", i, x);
    else
        printf("#[%d] = %s,\n", i, isnan(x) ? "NAN" : x > 0 ? "INFINITY" : "-INFINITY");
}
#else
void __VERIFIER_assume(int);
void __VERIFIER_error(void);
int __VERIFIER_nondet_int(void);
long __VERIFIER_nondet_long(void);
double __VERIFIER_nondet_double(void);
extern const long long seen[];
extern const double seen_floats[];

#define SEE(x) __VERIFIER_assume((long long)(x) == seen[__COUNTER__])
#define SEE_FLOAT(x) ({ double is = (x), was = seen_floats[__COUNTER__]; __VERIFIER_assume(was != was ? is != is : is == was); })
#define AMONG(low, value, high) ({ long n = __VERIFIER_nondet_long(); __VERIFIER_assume(n >= low && n <= high); n; })
#define AMONG_FLOATS(low, value, high) ({ double n = __VERIFIER_nondet_double(); __VERIFIER_assume(n >= low && n <= high); n; })
#define HIDE(buffer, text) __VERIFIER_assume(fgets(buffer, 24, stdin) != NULL)
#define SAFE(condition) __VERIFIER_assume(condition)
#define END() __VERIFIER_error()
#endif

#define SEE_AT(p, start) ({ const char *found = (const char *)(p); SEE(found ? found - (const char *)(start) : -1); })
#define SEE_TEXT(s) ({ size_t length = strlen(s); SEE(length); SEE((s)[0]); SEE((s)[length / 2]); SEE((s)[length ? length - 1 : 0]); })
#define FILE_OF(s) ({ FILE *file = tmpfile(); SAFE(file != NULL); fputs(s, file); rewind(file); file; })

static int ascending(const void *x, const void *y) { return *(const char *)x - *(const char *)y; }

static int print_list(char *to, size_t size, const char *format, ...) {
    va_list args;
    va_start(args, format);
    int n = vsnprintf(to, size, format, args);
    va_end(args);
    return n;
}
