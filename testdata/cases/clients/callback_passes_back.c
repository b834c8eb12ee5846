// A callback passes what it is lent to an entry that only reads it.
// tolerate unproven
#include <stdlib.h>
typedef struct { const char *name; } event;
void poll_events(void (*handle)(event *)) { event e = {NULL}; handle(&e); }
int event_initial(event *e) { return e->name[0]; } // want unproven null-dereference
