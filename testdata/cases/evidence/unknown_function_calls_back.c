// A function with no body may call the function that it is given.
// exact levels
// tolerate unproven
void each(void (*)(void));
int count;
void step(void) { count++; }
int main(void) {
    each(step);
    return 10 / count; // want warning division-by-zero
}
