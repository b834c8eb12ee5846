// Outcomes that the C standard and POSIX give.
#define _GNU_SOURCE
#include <assert.h>
#include <fcntl.h>
#include <pthread.h>
#include <stdio.h>
#include <stdlib.h>
#include <threads.h>
#include <unistd.h>
#include <wchar.h>

int __VERIFIER_nondet_int(void);
long __fdelt_chk(long);
int _isctype(int, int);

static int first(const char *s, int depth) { return depth > 0 ? first(s, depth - 1) : s[0]; }

static void scanf_allocates(void)
{
    char *name, *value;
    int n, matched = scanf("%ms %d %m[a-z]", &name, &n, &value);
    if (matched == 3) {
        first(name, n);
        first(value, n);
        free(value);
    }
    if (matched >= 1)
        free(name);
}

static void a_scanned_string_is_owed(void)
{
    char *name;
    if (scanf("%ms", &name) == 1) // want warning memory-leak
        puts(name);
}

static void a_pipe_has_its_own_close(void)
{
    FILE *f = popen("true", "r");
    if (!f)
        return;
    fgetc(f);
    if (__VERIFIER_nondet_int())
        pclose(f);
    else
        fclose(f); // want unproven invalid-free
}

static void a_file_is_no_pipe(void)
{
    FILE *f = tmpfile();
    if (f)
        pclose(f); // want unproven invalid-free
}

static void a_deleted_key_holds_nothing(void)
{
    static pthread_key_t key;
    if (pthread_key_create(&key, NULL) != 0)
        return;
    int *p = malloc(sizeof *p); // want unproven memory-leak
    if (pthread_setspecific(key, p) != 0)
        abort();
    pthread_key_delete(key);
}

static void a_failure_spoils_the_key(void)
{
    tss_t key = 7;
    if (tss_create(&key, NULL) != thrd_success)
        assert(key == 7); // want unproven assertion
}

static void a_sleep_fails_with_any_negative_number(void)
{
    assert(thrd_sleep(&(struct timespec){0}, NULL) >= -2); // want unproven assertion
}

static void closefrom_closes_what_is_held(void)
{
    int fd = open("file", O_RDONLY);
    if (fd < 0)
        return;
    closefrom(3);
    close(fd); // want unproven double-free
}

static void closefrom_spares_what_is_below(void)
{
    int fd = open("file", O_RDONLY);
    if (fd < 0 || fd > 100)
        exit(1);
    closefrom(101);
    close(fd);
}

static void characters_are_bytes_in_the_c_locale(void)
{
    char letters[3], word[4];
    wscanf(L"%3c%3s", letters, word);
}

static void an_attribute_has_its_size(void)
{
    pthread_rwlock_t lock;
    int small = 0;
    pthread_rwlock_init(&lock, (pthread_rwlockattr_t *)&small); // want unproven out-of-bounds
}

int main(void)
{
    switch (__VERIFIER_nondet_int()) {
    case 0: scanf_allocates(); break;
    case 1: a_scanned_string_is_owed(); break;
    case 2: a_pipe_has_its_own_close(); break;
    case 3: a_file_is_no_pipe(); break;
    case 4: a_deleted_key_holds_nothing(); break;
    case 5: a_failure_spoils_the_key(); break;
    case 6: a_sleep_fails_with_any_negative_number(); break;
    case 7: closefrom_closes_what_is_held(); break;
    case 8: closefrom_spares_what_is_below(); break;
    case 9: characters_are_bytes_in_the_c_locale(); break;
    case 10: an_attribute_has_its_size(); break;
    case 11: __fdelt_chk(1024); break; // want unproven out-of-bounds
    case 12: _isctype(256, 1); break; // want unproven out-of-bounds
    }
    return 0;
}
