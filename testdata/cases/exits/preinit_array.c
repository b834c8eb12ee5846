// A function in .preinit_array runs before main.
static int parts = 1;
static void early(void) { parts = 0; }
__attribute__((section(".preinit_array"), used)) static void (*hook)(void) = early;
int main(void) {
    return 10 / parts; // want unproven division-by-zero
}
