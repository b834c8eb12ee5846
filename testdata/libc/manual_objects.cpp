// A pure virtual function has no body to call, and an aligned block holds pointers as any other does.
extern "C" int __VERIFIER_nondet_int();
extern "C" void __VERIFIER_assert(int);

struct Shape {
    Shape() { describe(); }
    void describe() { draw(); } // want unproven invalid-call
    virtual void draw() = 0;
};
struct Square : Shape { void draw() override {} };

struct alignas(64) Line { int *target; };

static void clear(Line *line, int depth) {
    if (depth > 0)
        clear(line, depth - 1);
    else
        *line->target = 0;
}

static void an_aligned_block_holds_a_pointer() {
    int n = 1;
    Line *line = new Line;
    line->target = &n;
    clear(line, __VERIFIER_nondet_int());
    delete line;
    __VERIFIER_assert(n == 1); // want unproven assertion
}

int main() {
    if (__VERIFIER_nondet_int())
        Square square;
    else
        an_aligned_block_holds_a_pointer();
}
