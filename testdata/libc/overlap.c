#include <stdio.h>
#include <string.h>
#include <wchar.h>

int __VERIFIER_nondet_int(void);

struct pair { int x, y; };

static void assign(struct pair *to, const struct pair *from) { *to = *from; }

static void shift(char *to, const char *from) { memcpy(to, from, 4); } // want error overlapping-copy

int main(void) {
    char text[32] = "  indented";
    wchar_t wide[8] = L"wide";
    struct pair pairs[4] = {0};
    int i = __VERIFIER_nondet_int() & 3, j = __VERIFIER_nondet_int() & 3;
    pairs[i] = pairs[j];
    assign(pairs, pairs);
    memcpy(text + 16, text, 16);
    memmove(text, text + 1, 4);
    strcpy(text + 11, "end");
    switch (__VERIFIER_nondet_int()) {
    case 0: memcpy(text, text + 1, 4); break;                // want error overlapping-copy
    case 1: memcpy(text, text, 4); break;                    // want error overlapping-copy
    case 2: memcpy(pairs + 1, pairs, 2 * sizeof *pairs); break; // want error overlapping-copy
    case 3: memcpy(text + 2 * i, text, 4); break;            // want unproven overlapping-copy
    case 4: strcpy(text, text + 2); break;                   // want error overlapping-copy
    case 5: strcat(text + 11, text + 12); break;             // want error overlapping-copy
    case 6: strncpy(text, text + 2, 4); break;               // want error overlapping-copy
    case 7: sprintf(text, "%s!", text); break;               // want error overlapping-copy
    case 8: snprintf(text, sizeof text, "<%s>", text + 2); break; // want error overlapping-copy
    case 9: wcscpy(wide, wide + 1); break;                   // want error overlapping-copy
    case 10: shift(text, text + 1); break;
    default: sprintf(text, "%s", text + 11);
    }
}
