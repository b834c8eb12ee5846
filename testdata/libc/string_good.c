// Correct uses of string.h: every check is proved.
#include <assert.h>
#include <ctype.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

int __VERIFIER_nondet_int(void);

static void known_strings(void) {
    char buffer[16];
    strcpy(buffer, "key");
    strcat(buffer, "=value");
    assert(strlen(buffer) == 9);
    assert(strnlen(buffer, 4) == 4);
    assert(strcmp(buffer, "key=value") == 0);
    assert(strcmp(buffer, "kez") < 0);
    assert(strncmp(buffer, "keyboard", 3) == 0);
    assert(strcasecmp(buffer, "KEY=Value") == 0);
    assert(memcmp(buffer, "key>", 4) < 0);
    assert(strchr(buffer, '=') == buffer + 3);
    assert(strrchr(buffer, 'e') == buffer + 8);
    assert(strchr(buffer, '#') == NULL);
    assert(strstr(buffer, "val") == buffer + 4);
    assert(strpbrk(buffer, "=y") == buffer + 2);
    assert(memchr(buffer, 'v', 9) == buffer + 4);
    assert(strspn(buffer, "eky") == 3 && strcspn(buffer, "l") == 6);
    strncpy(buffer, "ab", sizeof buffer);
    assert(buffer[1] == 'b' && buffer[15] == 0);
    strncat(buffer, "cdef", 2);
    assert(strcmp(buffer, "abcd") == 0);
}

static void known_tokens(void) {
    char list[] = "a,,bc";
    assert(strcmp(strtok(list, ","), "a") == 0);
    assert(strcmp(strtok(NULL, ","), "bc") == 0);
    assert(strtok(NULL, ",") == NULL);
}

static void copies(const char *s) {
    size_t n = strlen(s);
    char *first = malloc(n + 1), *second = malloc(n + 1), *third = strdup(s);
    if (first && second && third) {
        strcpy(first, s);
        memcpy(second, s, n + 1);
        assert(strlen(first) == n && strlen(second) == n && strlen(third) == n);
    }
    free(first);
    free(second);
    free(third);
}

static void joined(const char *a, const char *b) {
    char *both = malloc(strlen(a) + strlen(b) + 1);
    if (both) {
        strcpy(both, a);
        strcat(both, b);
    }
    free(both);
}

static size_t bounded(const char *s) {
    char guarded[8], cut[8];
    size_t n = 0;
    if (strlen(s) < sizeof guarded)
        n += strlen(strcpy(guarded, s));
    strncpy(cut, s, sizeof cut - 1);
    cut[sizeof cut - 1] = 0;
    return n + strlen(cut);
}

static size_t field(const char *s) {
    struct { int id; char name[8]; int age; } record = {0};
    record.age = -1;
    if (strlen(s) < sizeof record.name)
        strcpy(record.name, s);
    return strlen(record.name);
}

static size_t row(const char *s, unsigned i, unsigned j) {
    static char rows[4][8];
    if (strlen(s) < sizeof *rows)
        strcpy(rows[i % 4], s);
    return strlen(rows[j % 4]);
}

static size_t after_prefix(const char *s) {
    const char *colon = strchr(s, ':');
    if (strncmp(s, "--name=", 7) == 0)
        return strlen(s + 7);
    return colon ? strlen(colon + 1) : 0;
}

static size_t pair(char *s) {
    char *equals = strchr(s, '=');
    if (!equals)
        return 0;
    *equals = 0;
    return strlen(s) ^ strlen(equals + 1);
}

static size_t tokens(char *s) {
    size_t n = 0;
    for (char *word = strtok(s, " "); word; word = strtok(NULL, " "))
        n ^= strlen(word);
    return n;
}

static size_t fields(char *s) {
    char *first = strsep(&s, ","), *second = strsep(&s, ",");
    return strlen(first) ^ (second ? strlen(second) : 0);
}

static size_t trimmed(const char *s) {
    if (isspace((unsigned char)*s))
        s++;
    return strlen(s);
}

int main(int argc, char **argv) {
    if (argc < 3)
        return 0;
    switch (__VERIFIER_nondet_int()) {
    case 0: known_strings(); break;
    case 1: known_tokens(); break;
    case 2: copies(argv[1]); break;
    case 3: joined(argv[1], argv[2]); break;
    case 4: bounded(argv[1]); break;
    case 5: field(argv[1]); break;
    case 6: after_prefix(argv[1]); break;
    case 7: pair(argv[1]); break;
    case 8: tokens(argv[1]); break;
    case 9: fields(argv[1]); break;
    case 10: trimmed(argv[1]); break;
    case 11: row(argv[1], argc, __VERIFIER_nondet_int()); break;
    }
}
