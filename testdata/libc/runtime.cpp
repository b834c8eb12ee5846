// exact levels
extern "C" int __VERIFIER_nondet_int();

static int once() {
    static int value = __VERIFIER_nondet_int() & 3;
    return value;
}

int main() {
    int *many = new int[4];
    switch (__VERIFIER_nondet_int()) {
    case 0: many[4] = 0; break; // want error out-of-bounds
    case 1: delete[] many; return many[0]; // want error use-after-free
    case 2: new int; break; // want error memory-leak
    case 3: many[once()] = 0; break;
    }
    delete[] many;
}
