// tolerate unproven
// The only null that the member ever holds is written as bytes, by another entry.
#include <stdlib.h>
#include <string.h>

struct label {
    int width;
    const char *text;
};

struct label *label_new(void) {
    struct label *label = malloc(sizeof *label);
    if (label) {
        label->width = 1;
        label->text = "x";
    }
    return label;
}

void label_clear(struct label *label) { memset(label, 0, sizeof *label); }

int label_initial(const struct label *label) {
    return *label->text; // want unproven null-dereference
}
