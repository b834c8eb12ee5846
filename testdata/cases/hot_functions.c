// flags: --precision 1
// flags:
// Calls whose results are reused must still see the input that is new.
static unsigned state[16], divisor = 1;
static unsigned stir(unsigned *words) {
    unsigned all = 0;
    for (int i = 0; i < 16; i++) all ^= words[i] = words[i] * 33 + words[(i + 1) % 16] + i;
    return all / divisor; // want unproven division-by-zero
}
static unsigned twice(unsigned *words) { return stir(words) + stir(words); }
static unsigned many(unsigned *words) { return twice(words) + twice(words) + twice(words) + twice(words); }
int main(void) {
    unsigned all = 0;
    for (int i = 0; i < 40; i++) all += many(state) + many(state) + many(state);
    divisor = 0;
    return all + many(state);
}
