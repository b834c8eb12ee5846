// What a callee does only when it is given a block says nothing of the calls that give it none.
// tolerate unproven
#include <stdlib.h>
#include <string.h>
int __VERIFIER_nondet_int(void);
static void put(int *out, int n) {
  if (!out) return;
  if (n <= 0) abort();
  *out = n;
}
static void pad(char *out, int n) {
  if (!out) return;
  if (n <= 0 || n > 7) abort();
  memset(out, ' ', n);
  out[n] = 0;
}
static void make(char **out, unsigned length, unsigned size) {
  if (length >= size || size > 100) return;
  char *text = malloc(size);
  if (!text) abort();
  memset(text, ' ', length);
  text[length] = 0;
  *out = text;
}
static void name(char *out) {
  if (out) strcpy(out, "abc"); // want error out-of-bounds
}
int main(void) {
  int zero = 0;
  char *text = 0;
  switch (__VERIFIER_nondet_int()) {
  case 0:
    put(0, zero);
    return 1 / zero; // want error division-by-zero
  case 1: {
    char *room = malloc(8);
    pad(room, zero);
    free(room);
    return 1 / zero; // want error division-by-zero
  }
  case 2:
    make(&text, 5, 3);
    return 1 / zero; // want error division-by-zero
  case 3:
    text = malloc(2);
    name(text);
    free(text);
    return 1 / zero; // want error division-by-zero
  }
}
