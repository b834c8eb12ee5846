#include <ctype.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
int __VERIFIER_nondet_int(void);
static size_t skip_spaces(const char *s) {
    while (*s == ' ') s++;
    return strlen(s);
}
static void copy_what_fits(const char *s) {
    char copy[32];
    size_t i;
    for (i = 0; i < sizeof copy - 1 && s[i]; i++) copy[i] = s[i];
    copy[i] = 0;
    puts(copy);
}
static void copy_in_the_test(const char *s) {
    char *copy = malloc(strlen(s) + 1), *to = copy;
    if (!copy) return;
    while ((*to++ = *s++)) {}
    puts(copy);
    free(copy);
}
static void copy_without_room(const char *s) {
    char *copy = malloc(strlen(s)), *to = copy;
    if (!copy) return;
    while ((*to++ = *s++)) {} // want unproven out-of-bounds
    free(copy);
}
static void copy_that_stops_early(const char *s) {
    char copy[300], *to = copy;
    while ((*to++ = *s++) && __VERIFIER_nondet_int()) {}
    puts(copy); // want unproven uninitialized-read // want unproven out-of-bounds
}
static void trim(char *s) {
    size_t n = strlen(s);
    while (n > 0 && isspace((unsigned char)s[n - 1])) s[--n] = 0;
    puts(s);
}
static void squeeze(char *s) {
    int kept = 0;
    for (int i = 0; s[i]; i++)
        if (s[i] != ' ') s[kept++] = s[i];
    s[kept] = 0;
    puts(s);
}
int main(void) {
    char line[200];
    if (!fgets(line, sizeof line, stdin)) return 0;
    switch (__VERIFIER_nondet_int()) {
    case 0: skip_spaces(line); break;
    case 1: copy_what_fits(line); break;
    case 2: copy_in_the_test(line); break;
    case 3: copy_without_room(line); break;
    case 4: copy_that_stops_early(line); break;
    case 5: trim(line); break;
    case 6: squeeze(line); break;
    }
    return 0;
}
