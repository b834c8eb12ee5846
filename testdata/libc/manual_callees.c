// What a call in a callee does to memory that the library was given earlier.
#define _GNU_SOURCE
#include <assert.h>
#include <dlfcn.h>
#include <netdb.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>

int __VERIFIER_nondet_int(void);

static void print(FILE *f) { fputs("text", f); }
static void finish(FILE *f) { fclose(f); }
static void release(struct addrinfo *list) { freeaddrinfo(list); }

static void scan(int depth, ...)
{
    va_list args;
    va_start(args, depth);
    vscanf("%d", args);
    va_end(args);
}

static void scan_deep(int depth, int *n)
{
    if (depth > 0)
        scan_deep(depth - 1, n);
    else
        scan(0, n);
}

static void a_callee_fills_the_buffer(void)
{
    char buffer[8];
    FILE *f = fmemopen(buffer, sizeof buffer, "w");
    if (!f)
        return;
    buffer[0] = 0;
    print(f);
    assert(buffer[0] == 0); // want unproven assertion
    fclose(f);
}

static void a_callee_reports_the_size(void)
{
    char *text = NULL;
    size_t size;
    FILE *f = open_memstream(&text, &size);
    if (!f)
        return;
    size = 0;
    print(f);
    finish(f);
    assert(size == 0); // want unproven assertion
    free(text);
}

static void a_callee_frees_the_name(void)
{
    struct addrinfo *list;
    if (getaddrinfo("host", NULL, NULL, &list) != 0)
        return;
    const char *name = list->ai_canonname ? list->ai_canonname : "";
    release(list);
    puts(name); // want unproven use-after-free
}

static void a_callee_scans(void)
{
    int n = 0;
    scan_deep(__VERIFIER_nondet_int(), &n);
    assert(n == 0); // want unproven assertion
}

int main(void)
{
    switch (__VERIFIER_nondet_int()) {
    case 0: a_callee_fills_the_buffer(); break;
    case 1: a_callee_reports_the_size(); break;
    case 2: a_callee_frees_the_name(); break;
    case 3: a_callee_scans(); break;
    }
    return 0;
}
