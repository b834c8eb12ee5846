// Each probe is compiled twice. Run natively, SEE prints a value. Analysed, it keeps the
// executions with the value that was printed, so the probe's end must stay reachable.
#include "headers.h"
#include <stdarg.h>

#ifdef NATIVE
#define SEE(x) fprintf(report, "[%d] = %lldULL,\n", __COUNTER__, (long long)(x))
#define SEE_FLOAT(x) print_float(__COUNTER__, x)
#define AMONG(low, value, high) (value)
#define AMONG_FLOATS(low, value, high) (value)
#define HIDE(buffer, text) strcpy(buffer, text)
#define SAFE(condition) if (!(condition)) abort()
#define END() return

static FILE *report;

// The standard streams become files of the probes' own, and names are looked up in local files only.
__attribute__((constructor)) static void set_apart(void) {
    int __nss_configure_lookup(const char *database, const char *sources);
    report = fdopen(dup(1), "w");
    SAFE(report && freopen("output", "w", stdout) && freopen("errors", "w", stderr) && freopen("input", "w+", stdin));
    fputs("12 34 text\n", stdin);
    rewind(stdin);
    const char *databases[] = {"passwd", "group", "initgroups", "hosts", "networks", "services", "protocols"};
    for (size_t i = 0; i < sizeof databases / sizeof *databases; i++)
        __nss_configure_lookup(databases[i], "files");
}

static void print_float(int i, double x) {
    if (isfinite(x))
        fprintf(report, "#[%d] = %a,\n", i, x);
    else
        fprintf(report, "#[%d] = %s,\n", i, isnan(x) ? "NAN" : x > 0 ? "INFINITY" : "-INFINITY");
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
#define SEE_TEXT(s) ({ const char *text = (s); size_t length = strlen(text); SEE(length); SEE(text[0]); SEE(text[length / 2]); SEE(text[length ? length - 1 : 0]); })
// TRY also sees what a call does to errno.
#define TRY(x) ({ errno = 0; long long result = (long long)(x), error = errno; SEE(result); SEE(error); })

#include "helpers.h"
