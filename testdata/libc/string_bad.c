// exact levels
#include <stdlib.h>
#include <string.h>

int __VERIFIER_nondet_int(void);

int main(int argc, char **argv) {
    char small[4], full[3] = "abc", unset[8], *p;
    if (argc < 2)
        return 0;
    switch (__VERIFIER_nondet_int()) {
    case 0: strcpy(small, "four"); break; // want error out-of-bounds
    case 1: return strlen(full); // want error out-of-bounds
    case 2: return strlen(unset); // want error uninitialized-read
    case 3: strcpy(small, "ab"); strcat(small, "cd"); break; // want error out-of-bounds
    case 4: strncpy(small, "a", 5); break; // want error out-of-bounds
    case 5: strncpy(small, "long", 4); return strlen(small); // want error out-of-bounds
    case 6: strcpy(small, argv[1]); break; // want warning out-of-bounds
    case 7: p = NULL; return strcmp(p, "a"); // want error null-dereference
    case 8: return *strchr(argv[1], '='); // want unproven null-dereference
    case 9: return *strchr(strcpy(small, "a"), '='); // want error null-dereference
    case 10: return memcmp(full, "abcd", 4); // want error out-of-bounds
    case 11: strtok("a,b", ","); break; // want error invalid-pointer
    case 12: strdup("lost"); break; // want error memory-leak
    case 13:
        p = strdup("abc");
        p[0] = 0; // want warning null-dereference
        free(p);
        break;
    case 14:
        if ((p = strchr(argv[1], 0)))
            *p = '!';
        return strlen(argv[1]); // want unproven out-of-bounds
    case 15:
        if ((p = malloc(strlen(argv[1]))))
            strcpy(p, argv[1]); // want error out-of-bounds
        free(p);
        break;
    }
}
