// A pointer to a variable of an earlier turn of a loop dangles, though the variable has begun anew.
int main(void) {
    int *previous = 0, sum = 0;
    for (int i = 0; i < 2; i++) {
        int current = i;
        if (previous)
            sum += *previous; // want unproven use-after-scope
        previous = &current;
    }
    return sum;
}
