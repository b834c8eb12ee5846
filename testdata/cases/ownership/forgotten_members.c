// Destructors that forget a member: of what a constructor returns, of a tree, of a static list, and the list itself.
// tolerate unproven
#include <stdlib.h>

struct buffer { char *bytes; int *marks; };
struct buffer *buffer_new(void) {
    struct buffer *b = malloc(sizeof *b);
    if (!b) return NULL;
    b->bytes = malloc(8);
    b->marks = malloc(8); // want warning memory-leak
    return b;
}
void buffer_free(struct buffer *b) { free(b->bytes), free(b); }

struct tree { struct tree *left, *right; long *value; };
void tree_grow(struct tree **root) {
    struct tree *t = calloc(1, sizeof *t);
    if (!t) return;
    t->value = malloc(sizeof(long)); // want warning memory-leak
    t->left = *root, *root = t;
}
static void destroy(struct tree *t) { if (t) destroy(t->left), destroy(t->right), free(t); }
void tree_clear(struct tree **root) { destroy(*root), *root = NULL; }

static struct job { struct job *next; short *data; } *jobs;
void job_add(void) {
    struct job *j = malloc(sizeof *j);
    if (!j) return;
    j->data = malloc(4); // want warning memory-leak
    j->next = jobs, jobs = j;
}
void job_drop(void) {
    struct job *j = jobs;
    if (j) jobs = j->next, free(j);
}

struct stack { struct item { struct item *next; } *top; };
void stack_push(struct stack *s) {
    struct item *it = malloc(sizeof *it); // want warning memory-leak
    if (it) it->next = s->top, s->top = it;
}
void stack_free(struct stack *s) { free(s); }

// Beside a destructor that frees all, one that leaves the contents to its caller is no mistake.
struct text { float *cells; };
struct text *text_new(void) {
    struct text *t = malloc(sizeof *t);
    if (t) t->cells = malloc(8);
    return t;
}
float *text_cells(struct text *t) { return t->cells; }
void text_free_shell(struct text *t) { free(t); }
void text_free(struct text *t) { free(t->cells), free(t); }
