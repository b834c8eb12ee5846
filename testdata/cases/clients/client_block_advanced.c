// A member that points to a block of the client's making is moved, and later freed.
// tolerate unproven
#include <stdlib.h>
typedef struct { char *text; } reader;
reader *reader_adopt(char *text) { reader *r = malloc(sizeof *r); if (r) r->text = text; return r; }
void reader_skip(reader *r) { r->text++; }
void reader_free(reader *r) { free(r->text); free(r); } // want unproven invalid-free
