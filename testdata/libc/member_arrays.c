#include <stdio.h>
#include <stdlib.h>
#include <string.h>

int __VERIFIER_nondet_int(void);

struct user { char name[8]; int admin; char rest[32]; };
struct packet { int size; char text[1]; };

static struct user shared;

static void fill(char *to) { strcpy(to, "far too long"); } // want error out-of-bounds

int main(int argc, char **argv) {
    struct user local = {0}, *heap = calloc(1, sizeof *heap);
    struct packet *packet = malloc(64);
    char rows[4][8];
    if (!heap || !packet || argc < 2)
        exit(1);
    strcpy(local.name, "fitting");
    strcpy(packet->text, "runs on into the block");
    snprintf(heap->name, sizeof heap->name, "%s", argv[1]);
    memset(heap->name, 0, sizeof *heap);
    switch (__VERIFIER_nondet_int()) {
    case 0: strcpy(local.name, "too long"); break;        // want error out-of-bounds
    case 1: strcpy(heap->name, "too long"); break;        // want error out-of-bounds
    case 2: strcpy(shared.name + 4, "long"); break;       // want error out-of-bounds
    case 3: strcat(local.name, "!"); break;               // want error out-of-bounds
    case 4: sprintf(heap->name, "%d", 123456789); break;  // want error out-of-bounds
    case 5: strncpy(heap->name, "a", sizeof *heap); break; // want error out-of-bounds
    case 6: fgets(heap->name, 16, stdin); break;          // want warning out-of-bounds
    case 7: scanf("%8s", heap->name); break;              // want warning out-of-bounds
    case 8: strcpy(rows[argc & 1], "too long"); break;    // want error out-of-bounds
    case 9: fill(local.name); break;
    default:
        if (strlen(argv[1]) < sizeof *heap)
            strcpy(heap->name, argv[1]); // want unproven out-of-bounds
    }
    free(heap);
    free(packet);
}
