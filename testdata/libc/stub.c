// A body takes the place of a model, and of the assumption about a function with neither.
// exact levels
int __VERIFIER_nondet_int(void);
void __VERIFIER_assume(int);

int rand(void) { return 2; }

int sensor_read(int *value) {
    if (__VERIFIER_nondet_int())
        return -1;
    *value = __VERIFIER_nondet_int();
    __VERIFIER_assume(*value >= 0 && *value < 4);
    return 0;
}

int main(void) {
    char table[4] = {0};
    int value;
    if (sensor_read(&value) == 0)
        return table[value] + table[rand()];
    return table[value & 3]; // want error uninitialized-read
}
