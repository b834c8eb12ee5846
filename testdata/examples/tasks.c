// A task runner in small: it reads rules such as "app: main.o util.o", and prints the order in which to run them.
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { BUCKETS = 16 };

struct task {
    char *name;
    struct task *chain; // the next in its bucket
    struct edge *needs;
    int state;
};

struct edge {
    struct task *task;
    struct edge *next;
};

struct table {
    struct task **buckets;
};

struct job {
    struct task *task;
    struct job *prev, *next;
};

struct queue {
    struct job *head, *tail;
};

struct plan {
    struct table *tasks;
    struct queue ready;
    const struct reporter *reporter;
};

struct reporter {
    const char *prefix;
    void (*report)(const struct reporter *, const struct task *);
};

static void *allocate(size_t size) {
    void *block = calloc(1, size);
    if (!block) exit(2);
    return block;
}

static struct table *table_new(void) {
    struct table *table = allocate(sizeof *table);
    table->buckets = allocate(BUCKETS * sizeof *table->buckets);
    return table;
}

static struct task *intern(struct table *table, const char *name) {
    unsigned hash = 0;
    for (const char *c = name; *c; c++) hash = hash * 31 + (unsigned char)*c;
    struct task **bucket = &table->buckets[hash % BUCKETS];
    for (struct task *task = *bucket; task; task = task->chain)
        if (strcmp(task->name, name) == 0) return task;
    struct task *task = allocate(sizeof *task);
    task->name = strcpy(allocate(strlen(name) + 1), name);
    task->chain = *bucket;
    return *bucket = task;
}

static void require(struct task *task, struct task *needed) {
    struct edge *edge = allocate(sizeof *edge);
    edge->task = needed;
    edge->next = task->needs;
    task->needs = edge;
}

static void enqueue(struct queue *queue, struct task *task) {
    struct job *job = allocate(sizeof *job);
    job->task = task;
    job->prev = queue->tail;
    if (queue->tail) queue->tail->next = job;
    else queue->head = job;
    queue->tail = job;
}

// schedule queues a task after all that it needs. It returns 0 if there is a cycle.
static int schedule(struct plan *plan, struct task *task) {
    enum { NEW, OPEN, DONE };
    if (task->state != NEW) return task->state == DONE;
    task->state = OPEN;
    for (struct edge *edge = task->needs; edge; edge = edge->next)
        if (!schedule(plan, edge->task)) return 0;
    task->state = DONE;
    enqueue(&plan->ready, task);
    return 1;
}

static void run(struct plan *plan, int reports) {
    for (struct job *job = plan->ready.head, *next; job; job = next) {
        if (reports) plan->reporter->report(plan->reporter, job->task);
        next = job->next;
        free(job);
    }
}

static void table_free(struct table *table) {
    for (int i = 0; i < BUCKETS; i++)
        for (struct task *task = table->buckets[i], *chain; task; task = chain) {
            for (struct edge *edge = task->needs, *next; edge; edge = next) {
                next = edge->next;
                free(edge);
            }
            chain = task->chain;
            free(task->name);
            free(task);
        }
    free(table->buckets);
    free(table);
}

static void print_name(const struct reporter *reporter, const struct task *task) {
    printf("%s%s\n", reporter->prefix, task->name);
}

static const struct reporter plain = {"run ", print_name};

int main(void) {
    struct plan plan = {table_new(), {NULL, NULL}, &plain};
    struct task *goal = NULL;
    char line[256];
    while (fgets(line, sizeof line, stdin)) {
        char *word = strtok(line, ": \n");
        if (!word) continue;
        struct task *task = intern(plan.tasks, word);
        if (!goal) goal = task;
        while ((word = strtok(NULL, " \n"))) require(task, intern(plan.tasks, word));
    }
    int sound = goal && schedule(&plan, goal);
    run(&plan, sound);
    table_free(plan.tasks);
    return !sound;
}
