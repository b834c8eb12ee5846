// The form of new that gives null calls the program's own, and catches what that throws.
namespace std { struct nothrow_t {}; }
void *operator new(decltype(sizeof 0), const std::nothrow_t &) noexcept;
extern "C" void __VERIFIER_assert(int);

static int refusals;

void *operator new(decltype(sizeof 0)) {
    refusals = 1;
    throw 0;
}

int main() {
    std::nothrow_t quietly;
    int *p = new (quietly) int;
    if (!p)
        __VERIFIER_assert(refusals == 0); // want unproven assertion
}
