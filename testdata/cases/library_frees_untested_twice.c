// A member that the library sets to null may be freed twice with no fault.
// exact levels
// tolerate unproven
#include <stdlib.h>
void forget(char **text) { *text = NULL; }
void drop_twice(char **text) {
  free(*text);
  free(*text); // want warning double-free
}
