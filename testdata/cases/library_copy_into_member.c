// A copy of unknown length is the one finding for the members that follow its own.
#include <stdlib.h>
#include <string.h>
struct line { int flags; char text[16]; const char *prompt; int column; };
struct line *line_new(void) {
  struct line *l = malloc(sizeof *l);
  if (l) l->flags = l->column = 0, l->prompt = "> ";
  return l;
}
void line_take(struct line *l, const struct line *from, unsigned char size) {
  if (size <= 36) memmove(l->text, from->text, size); // want unproven out-of-bounds
}
int line_width(const struct line *l) { return (l->column & 0xff) + l->prompt[0]; }
char line_first(const struct line *l) { return l->text[0]; } // want unproven uninitialized-read
