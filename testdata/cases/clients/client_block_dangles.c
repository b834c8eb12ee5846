// Two members point to a block of the client's making, and the library frees it through one.
// tolerate unproven
#include <stdlib.h>
typedef struct { char *text, *cursor; } reader;
reader *reader_adopt(char *text) { reader *r = malloc(sizeof *r); if (r) r->text = r->cursor = text; return r; }
void reader_drop(reader *r) { free(r->text); r->text = NULL; }
int reader_peek(reader *r) { return *r->cursor; } // want unproven use-after-free
