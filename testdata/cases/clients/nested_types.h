struct leaf { int a; };
#define PAIR(outer, inner) struct outer { struct inner a, b; };
#define FOUR(outer, inner) PAIR(outer##1, inner) PAIR(outer##2, outer##1) PAIR(outer##3, outer##2) PAIR(outer, outer##3)
FOUR(a, leaf) FOUR(b, a) FOUR(c, b) FOUR(d, c) FOUR(e, d) FOUR(f, e) FOUR(g, f)
