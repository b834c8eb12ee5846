// The flag m of scanf gives a block, also to a function that sees it only through a summary.
#include <stdio.h>
#include <stdlib.h>

static char *word;

static int read_word(int depth)
{
    return depth > 0 ? read_word(depth - 1) : scanf("%*d %ms", &word); // want unproven memory-leak
}

static void print_word(int depth)
{
    if (depth > 0)
        print_word(depth - 1);
    else if (word)
        putchar(word[0]);
}

int main(int argc, char **argv)
{
    if (read_word(argc) == 1)
        print_word(argc);
    free(word);
    return 0;
}
