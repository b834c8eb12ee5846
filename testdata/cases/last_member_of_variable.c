// An array that ends a struct is checked in a variable-length array, but not where the struct lies over more room.
struct packet { int used; int data[2]; };
static union { struct packet p; char room[64]; } shared;
static long buffer[8];
int main(void) {
    int n = 2, i = 2;
    shared.p.data[i] = 1;
    ((struct packet *)buffer)->data[i] = 1;
    struct packet all[n];
    all[0].data[i] = 1; // want error out-of-bounds
}
