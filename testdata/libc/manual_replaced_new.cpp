// The library's forms of new and delete call those that the program has replaced.
extern "C" void __VERIFIER_assert(int);

static char arena[64];
static int deleted;

void *operator new(decltype(sizeof 0)) { return arena; }
void operator delete(void *) noexcept { deleted++; }

int main(int argc, char **) {
    char *text = new char[100];
    if (argc == 1)
        text[99] = 0; // want warning out-of-bounds
    delete[] text;
    __VERIFIER_assert(deleted == 1);
}
