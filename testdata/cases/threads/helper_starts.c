// A thread that one function starts and another joins, with an argument that its caller owns.
// tolerate unproven
#include <pthread.h>
#include <stdlib.h>

struct worker { pthread_t thread; int step; };

static void *run(void *p) {
    ((struct worker *)p)->step = 0;
    return NULL;
}
static void start(struct worker *w) { if (pthread_create(&w->thread, NULL, run, w)) abort(); }
static void stop(struct worker *w) { pthread_join(w->thread, NULL); }

int main(int argc, char **argv) {
    struct worker one = {.step = 1}, *many = calloc(argc + 1u, sizeof *many);
    if (!many) return 1;
    if (argc == 1) {
        start(&one);
        stop(&one);
        return 8 / one.step; // want unproven division-by-zero
    }
    many[0].step = 1;
    for (int i = 0; i < argc; i++) start(&many[i]);
    for (int i = 0; i < argc; i++) stop(&many[i]);
    return 8 / many[0].step; // want unproven division-by-zero
}
