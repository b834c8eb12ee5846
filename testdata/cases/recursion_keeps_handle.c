// Every call of a recursive function passes the same local.
#include <stdio.h>

struct cursor { unsigned depth, deepest; };

static void read_group(struct cursor *c) {
    if (++c->depth > c->deepest)
        c->deepest = c->depth;
    while (getchar() == '(')
        read_group(c);
    c->depth--;
}

int main(void) {
    struct cursor c = {0, 0};
    read_group(&c);
    printf("%u\n", c.deepest);
    return 0;
}
