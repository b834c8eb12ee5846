package check

var libraryDocs = []Doc{
	{
		Rule: ResourceLeak, CWE: []int{772, 775}, Severity: 5.3, Language: "c",
		Summary: "Stream, directory or descriptor that can no longer be closed",
		Description: "An open stream, directory, descriptor or socket loses its last reference before it is closed. The finding stands where it is opened. " +
			"One that `main` still holds when it returns, or that is open when the program exits, is not a leak. " +
			"Closing one twice is `double-free`, and using it afterwards is `use-after-free`.",
		Advice: "Close it on every path, the early returns included.",
		Faulty: `#include <stdio.h>

static int first_byte(void) {
    FILE *in = fopen("input", "r");
    if (in == NULL)
        return EOF;
    return fgetc(in);
}

int main(void) { return first_byte() == '#'; }`,
		Fixed: `#include <stdio.h>

static int first_byte(void) {
    FILE *in = fopen("input", "r");
    if (in == NULL)
        return EOF;
    int c = fgetc(in);
    fclose(in);
    return c;
}

int main(void) { return first_byte() == '#'; }`,
	},
	{
		Rule: OverlappingCopy, CWE: []int{475}, Severity: 6.5, Language: "c",
		Summary: "Copy between bytes that overlap",
		Description: "The target of `memcpy`, `strcpy`, `strcat`, `sprintf` or one of their kin overlaps what the call reads. " +
			"The result depends on the order in which the library copies. Assigning a struct to itself is not a fault.",
		Advice: "Use `memmove`, or copy through another buffer.",
		Faulty: `#include <string.h>

int main(void) {
    char text[] = "  indented";
    strcpy(text, text + 2);
}`,
		Fixed: `#include <string.h>

int main(void) {
    char text[] = "  indented";
    memmove(text, text + 2, strlen(text + 2) + 1);
}`,
	},
}
