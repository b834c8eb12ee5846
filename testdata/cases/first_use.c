// Blocks and variables that a loop sets up in some turn, and uses for as long as input comes.
#include <stdlib.h>
int __VERIFIER_nondet_int(void);

static int collect(void)
{
    int *items = NULL, any = 0;
    size_t count = 0, room = 0;
    while (__VERIFIER_nondet_int()) {
        if (__VERIFIER_nondet_int())
            continue;
        if (count == room) {
            room = room ? 2 * room : 16;
            int *more = realloc(items, room * sizeof *items);
            if (!more)
                break;
            items = more;
        }
        items[count++] = 1;
    }
    for (size_t i = 0; i < count; i++)
        any |= items[i];
    free(items);
    return any;
}

static int largest(void)
{
    int best, any = 0;
    while (__VERIFIER_nondet_int()) {
        int x = __VERIFIER_nondet_int();
        if (x < 0)
            continue;
        if (!any || x > best)
            best = x, any = 1;
    }
    return any ? best : 0;
}

static void sections(void)
{
    const char *name = NULL;
    int inside = 0;
    while (__VERIFIER_nondet_int()) {
        if (__VERIFIER_nondet_int())
            name = "section", inside = 1;
        else if (inside && !name[0])
            abort();
    }
}

static void use_too_early(void)
{
    char *buffer = NULL;
    while (__VERIFIER_nondet_int()) {
        if (__VERIFIER_nondet_int() && !buffer && !(buffer = malloc(8)))
            abort();
        if (__VERIFIER_nondet_int())
            buffer[0] = 0; // want warning null-dereference
    }
    free(buffer);
}

static void use_after_a_late_release(void)
{
    char *buffer = malloc(8);
    if (!buffer)
        abort();
    for (unsigned turn = 0; __VERIFIER_nondet_int(); turn++) {
        buffer[0] = 0; // want unproven use-after-free
        if (turn == 100000)
            free(buffer);
    }
    abort();
}

int main(void)
{
    while (__VERIFIER_nondet_int())
        collect();
    largest();
    sections();
    use_too_early();
    use_after_a_late_release();
}
