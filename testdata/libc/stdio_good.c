// Correct uses of streams: every check is proved.
#include <assert.h>
#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

int __VERIFIER_nondet_int(void);

static void lines(FILE *in) {
    char line[80];
    while (fgets(line, sizeof line, in)) {
        line[strcspn(line, "\n")] = 0;
        puts(line);
    }
}

static void blocks(FILE *in) {
    char block[64];
    size_t n;
    while ((n = fread(block, 1, sizeof block, in)) > 0)
        fwrite(block, 1, n, stdout);
}

static int header(FILE *in) {
    int magic;
    return fread(&magic, sizeof magic, 1, in) == 1 ? magic : 0;
}

static int characters(FILE *in) {
    static char seen[256];
    int c;
    while ((c = getc(in)) != EOF)
        seen[c] = 1;
    return seen[0];
}

static void growing(FILE *in) {
    char *line = NULL;
    size_t size = 0;
    while (getline(&line, &size, in) > 0)
        fputs(line, stderr);
    free(line);
}

static int open_or_errno(const char *path, FILE **file) {
    FILE *f = fopen(path, "r");
    if (!f)
        return errno;
    *file = f;
    return 0;
}

int main(int argc, char **argv) {
    FILE *in = stdin;
    if (argc > 1 && open_or_errno(argv[1], &in) != 0) {
        fprintf(stderr, "%s: %s\n", argv[1], strerror(errno));
        return 1;
    }
    switch (__VERIFIER_nondet_int()) {
    case 0: lines(in); break;
    case 1: blocks(in); break;
    case 2: header(in); break;
    case 3: characters(in); break;
    case 4: growing(in); break;
    }
    fflush(NULL);
    return fclose(in);
}
