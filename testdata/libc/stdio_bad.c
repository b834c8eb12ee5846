// exact levels
#include <stdio.h>
#include <string.h>

int __VERIFIER_nondet_int(void);
FILE *elsewhere(void);

int main(void) {
    char line[8];
    int n;
    FILE *f = fopen("input", "r");
    if (__VERIFIER_nondet_int())
        return fgetc(fopen("input", "r")); // want warning null-dereference
    if (__VERIFIER_nondet_int())
        return fclose(fopen("input", "r")); // want warning null-dereference
    if (!f)
        return fclose(f); // want error null-dereference
    switch (__VERIFIER_nondet_int()) {
    case 0: fclose(f); return fgetc(f); // want error use-after-free
    case 1: fclose(f); return fclose(f); // want error double-free
    case 2: fgets(line, 80, f); break; // want warning out-of-bounds
    case 3: fread(line, 4, 3, f); break; // want warning out-of-bounds
    case 4: fwrite("abc", 1, 8, f); break; // want error out-of-bounds
    case 5: fwrite(&n, sizeof n, 1, f); break; // want error uninitialized-read
    case 6: return *fgets(line, sizeof line, f); // want warning null-dereference
    case 7: fread(&n, sizeof n, 1, f); return n; // want unproven uninitialized-read
    case 8: return fgetc(elsewhere()); // want unproven invalid-pointer
    case 9:
        if (fread(line, 1, sizeof line, f) == sizeof line)
            puts(line); // want unproven out-of-bounds
    }
}
