// A cycle through g0 of more functions than are iterated.
#define CALLS(caller, callee) static void caller(void) { callee(); }
CALLS(g13, g0) CALLS(g12, g13) CALLS(g11, g12) CALLS(g10, g11) CALLS(g9, g10) CALLS(g8, g9) CALLS(g7, g8)
CALLS(g6, g7) CALLS(g5, g6) CALLS(g4, g5) CALLS(g3, g4) CALLS(g2, g3) CALLS(g1, g2)
