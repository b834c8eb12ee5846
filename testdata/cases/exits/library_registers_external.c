// A library may register an exit handler that has no body here.
#include <stdlib.h>
void shut_down(void);
int start(int parts) {
    atexit(shut_down);
    return 10 / parts; // want unproven division-by-zero
}
