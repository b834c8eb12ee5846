// Correct: a hash table with chains of any length.
// flags: --memory shape
#include <stdio.h>
#include <stdlib.h>
struct entry { struct entry *next; int key; };

int main(void) {
    struct entry *buckets[4] = {0};
    for (int c; (c = getchar()) != EOF;) {
        struct entry *e = malloc(sizeof *e);
        if (!e)
            abort();
        *e = (struct entry){buckets[c % 4], c};
        buckets[c % 4] = e;
    }
    for (int i = 0; i < 4; i++)
        while (buckets[i]) {
            struct entry *e = buckets[i];
            buckets[i] = e->next;
            free(e);
        }
    return 0;
}
