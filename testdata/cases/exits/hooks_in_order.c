// .preinit_array runs first. .ctors runs from its end, with the priorities counted down, and .dtors from its start.
// flags:  -- --target=x86_64-linux-gnu
static int turn;
static void take(int mine) { turn += 1 / (turn == mine); }
static void a(void) { take(0); }
static void b(void) { take(1); }
static void c(void) { take(2); }
static void d(void) { take(3); }
static void e(void) { take(4); }
static void f(void) { take(6); }
static void g(void) {
    turn /= turn - 7; // want error division-by-zero
}
__attribute__((section(".ctors"), used, aligned(8))) static void (*plain[])(void) = {e, d};
__attribute__((section(".ctors.65000"), used)) static void (*second)(void) = c;
__attribute__((section(".ctors.65400"), used)) static void (*first)(void) = b;
__attribute__((section(".preinit_array"), used)) static void (*early)(void) = a;
__attribute__((section(".dtors"), used, aligned(8))) static void (*last[])(void) = {f, g};
int main(void) { take(5); }
