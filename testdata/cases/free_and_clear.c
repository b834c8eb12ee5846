#include <stdio.h>
#include <stdlib.h>
// Null from a failed allocation meets null from a freed one.
static char *read_all(FILE *file, long length) {
    char *content = NULL;
    if (length < 0 || fseek(file, 0, SEEK_SET) != 0 || ftell(file) != 0 || ferror(file) || feof(file)) goto done;
    content = malloc((size_t)length + 1);
    if (content == NULL) goto done;
    size_t count = fread(content, 1, length, file);
    if ((long)count != length) {
        free(content);
        content = NULL;
        goto done;
    }
    content[count] = 0;
done:
    fclose(file);
    return content;
}
int main(void) {
    FILE *file = fopen("input", "rb");
    char *content = file ? read_all(file, ftell(file)) : NULL;
    if (content) puts(content);
    free(content);
    return 0;
}
