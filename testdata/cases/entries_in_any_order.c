// flags: --entry choose --entry current
// Several entries may be called in any order.
static int levels[8], chosen;
void choose(int i) { chosen = i; }
int current(void) {
    return levels[chosen]; // want unproven out-of-bounds
}
