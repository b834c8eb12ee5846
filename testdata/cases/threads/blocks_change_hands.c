// A block that is made after a thread starts reaches it with its size, and with what is unset in it.
// tolerate unproven
#include <pthread.h>
#include <semaphore.h>
#include <stdlib.h>

struct message { int set, unset; };
static sem_t ready, done;
static struct message *inbox;
static int *outbox;

static void *serve(void *unused) {
    for (;;) {
        sem_wait(&ready);
        if (!inbox) continue;
        if (inbox->set == 1) return (void *)(long)inbox->unset; // want unproven uninitialized-read
        if (inbox->set == 2) inbox[1].set = 0; // want unproven out-of-bounds
        outbox = malloc(sizeof *outbox); // want unproven memory-leak
        sem_post(&done);
    }
}

int main(int argc, char **argv) {
    pthread_t t;
    if (sem_init(&ready, 0, 0) || sem_init(&done, 0, 0) || pthread_create(&t, NULL, serve, NULL)) abort();
    if (!(inbox = malloc(sizeof *inbox))) abort();
    inbox->set = argc;
    sem_post(&ready);
    sem_wait(&done);
    outbox = NULL;
    return 0;
}
