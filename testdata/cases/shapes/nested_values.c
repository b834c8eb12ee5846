// Correct: values that hold lists of values, as a JSON parser makes and frees them.
// flags: --memory shape
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

struct value { struct value *next, *child; char *name; };

static void delete(struct value *v) {
    while (v) {
        struct value *next = v->next;
        delete(v->child);
        free(v->name);
        free(v);
        v = next;
    }
}

static struct value *parse(void) {
    struct value *v = calloc(1, sizeof *v);
    if (!v)
        return NULL;
    if (getchar() != '[') {
        v->name = strdup("leaf");
        return v;
    }
    for (struct value **end = &v->child; getchar() == ','; end = &(*end)->next)
        if (!(*end = parse())) {
            delete(v);
            return NULL;
        }
    return v;
}

int main(void) { delete(parse()); }
