/* A ring buffer with two faults. ring.ll is this file as clang compiles it. */
void *malloc(__SIZE_TYPE__ size);
void free(void *block);

static int slots[8];

static void ring_reset(void)
{
    for (int i = 0; i <= 8; i++)
        slots[i] = 0;
}

static int *ring_copy(void)
{
    int *copy = malloc(sizeof slots);
    for (int i = 0; i < 8; i++)
        copy[i] = slots[i];
    return copy;
}

int main(void)
{
    free(ring_copy());
    ring_reset();
    return 0;
}
