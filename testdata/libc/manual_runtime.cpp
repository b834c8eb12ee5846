// The runtime of C++ calls functions of the program.
extern "C" int __VERIFIER_nondet_int();
extern "C" void __VERIFIER_assert(int);
namespace std { void (*set_new_handler(void (*)()) noexcept)() noexcept; }

static int destroyed, handled;

struct Error { ~Error() { destroyed = 1; } };

static void a_handler_destroys_its_exception() {
    try {
        throw Error();
    } catch (Error &) {
        destroyed = 0;
    }
    __VERIFIER_assert(destroyed == 0); // want unproven assertion
}

static void make_room() { handled = 1; }

static void new_calls_its_handler() {
    std::set_new_handler(make_room);
    handled = 0;
    int *p = new int;
    __VERIFIER_assert(handled == 0); // want unproven assertion
    delete p;
}

int main() {
    switch (__VERIFIER_nondet_int()) {
    case 0: a_handler_destroys_its_exception(); break;
    case 1: new_calls_its_handler(); break;
    }
}
