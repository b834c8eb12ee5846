// The text that a caller's memory stream hands over is not followed, so it may leak.
// tolerate unproven
#include <stdio.h>
static char *text;
static size_t size;
FILE *begin(void) { return open_memstream(&text, &size); }
void finish(FILE *f) { fclose(f); } // want unproven memory-leak
