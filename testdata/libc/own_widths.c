// A function whose numbers have other widths than the library's is the program's own.
// flags: -- --target=x86_64-linux-gnu
// flags: -- --target=i386-linux-gnu
// flags: -- --target=msp430
unsigned long long rand(void);
signed char abs(signed char);
_Bool isdigit(int);
double fabsf(double);
int div(int, int);
void __VERIFIER_assert(int);

int main(void) {
    __VERIFIER_assert(rand() <= 2147483647); // want unproven assertion
    __VERIFIER_assert(abs(3) == 3);          // want unproven assertion
    __VERIFIER_assert(isdigit('1'));         // want unproven assertion
    __VERIFIER_assert(fabsf(2) > 1);         // want unproven assertion
    __VERIFIER_assert(div(6, 3) == 2);       // want unproven assertion
}
