// tolerate unproven
// The library's own unset struct comes back as void *.
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
struct s { int n, m; };
void *make(void) { return malloc(sizeof(struct s)); }
int get(void *h) { struct s *s = h;
    return s->m ? 1 : 2; // want unproven uninitialized-read
}
#ifdef CLIENT
int main(void) { return get(make()); }
#endif
