namespace shapes {
struct Guard { Guard(); ~Guard(); };
void risky(int);                // global declare @shapes::risky
void safe() noexcept;

int attempt(int x) {
    try {
        Guard guard;
        risky(x);               // has choose | havoc
        safe();                 // lacks choose
    } catch (int code) {
        return code;
    }
    return x << 1;              // lacks nooverflow
}

int pick(bool fail) {
    return fail ? throw 1 : 2;  // lacks fault
}
}
