package check

var memoryDocs = []Doc{
	{
		Rule: NullDereference, CWE: []int{476, 690}, Severity: 7.5, Language: "c",
		Summary: "Access through a null pointer",
		Description: "A pointer that may be null is read through, written through, or passed to a library function that needs an object. " +
			"Allocation may return null unless `--malloc-never-fails` is given.",
		Advice: "Test the pointer before its first use.",
		Faulty: `#include <stdlib.h>

int main(void) {
    int *count = malloc(sizeof *count);
    *count = 0;
    free(count);
}`,
		Fixed: `#include <stdlib.h>

int main(void) {
    int *count = malloc(sizeof *count);
    if (count == NULL)
        return 1;
    *count = 0;
    free(count);
}`,
	},
	{
		Rule: OutOfBounds, CWE: []int{119, 125, 787}, Severity: 9.3, Language: "c",
		Summary: "Access outside an array or block",
		Description: "A read or write touches bytes before the start or past the end of the array, variable or allocated block that the pointer belongs to. " +
			"Such a read can disclose other data, and such a write can corrupt it.",
		Advice: "Keep the index below the number of elements, and leave room for a string's final zero.",
		Faulty: `int main(void) {
    int slots[8];
    for (int i = 0; i <= 8; i++)
        slots[i] = 0;
}`,
		Fixed: `int main(void) {
    int slots[8];
    for (int i = 0; i < 8; i++)
        slots[i] = 0;
}`,
	},
	{
		Rule: UseAfterFree, CWE: []int{416}, Severity: 9.3, Language: "c",
		Summary: "Access to a freed block",
		Description: "A block is read or written after `free`, a successful `realloc` or the like has released it. " +
			"By then its memory may belong to another block.",
		Advice: "Take what you need from the block before releasing it.",
		Faulty: `#include <stdlib.h>

int main(void) {
    int *status = calloc(1, sizeof *status);
    if (status == NULL)
        return 1;
    free(status);
    return *status;
}`,
		Fixed: `#include <stdlib.h>

int main(void) {
    int *status = calloc(1, sizeof *status);
    if (status == NULL)
        return 1;
    int saved = *status;
    free(status);
    return saved;
}`,
	},
	{
		Rule: UseAfterScope, CWE: []int{562, 825}, Severity: 8.1, Language: "c",
		Summary: "Access to a local variable whose life has ended",
		Description: "A pointer to a local variable is used after the variable's block or function has ended. " +
			"By then its stack space may hold something else.",
		Advice: "Declare the variable in a scope that outlives the pointer, or allocate it.",
		Faulty: `int main(void) {
    int *limit;
    {
        int fallback = 10;
        limit = &fallback;
    }
    return *limit;
}`,
		Fixed: `int main(void) {
    int fallback = 10;
    int *limit;
    {
        limit = &fallback;
    }
    return *limit;
}`,
	},
	{
		Rule: DoubleFree, CWE: []int{415}, Severity: 9.3, Language: "c",
		Summary:     "Second release of a block",
		Description: "A block that has already been released is passed to `free`, `realloc` or the like again. This corrupts the allocator's own data.",
		Advice:      "Give each block one owner, or set the pointer to null once the block is released.",
		Faulty: `#include <stdlib.h>

int main(int argc, char **argv) {
    char *line = malloc(80);
    if (argc < 2)
        free(line);
    free(line);
}`,
		Fixed: `#include <stdlib.h>

int main(int argc, char **argv) {
    char *line = malloc(80);
    if (argc < 2) {
        free(line);
        line = NULL;
    }
    free(line);
}`,
	},
	{
		Rule: InvalidFree, CWE: []int{590, 761}, Severity: 8.1, Language: "c",
		Summary: "Release of something that was not allocated",
		Description: "The pointer passed to `free`, `realloc` or the like is neither null nor the start of an allocated block. " +
			"It points to a variable, to a literal, or into the middle of a block.",
		Advice: "Release exactly the pointer that the allocator returned.",
		Faulty: `#include <stdlib.h>

int main(void) {
    char *text = malloc(16);
    if (text == NULL)
        return 1;
    *text++ = '>';
    free(text);
}`,
		Fixed: `#include <stdlib.h>

int main(void) {
    char *text = malloc(16);
    if (text == NULL)
        return 1;
    char *next = text;
    *next++ = '>';
    free(text);
}`,
	},
	{
		Rule: InvalidPointer, CWE: []int{822, 824}, Severity: 8.1, Language: "c",
		Summary: "Use of a pointer that does not allow it",
		Description: "A pointer is used in a way that its target does not allow, or has no known target. " +
			"It was made from an integer or comes from unknown code, or it leads to read-only memory and is written through.",
		Advice: "Derive pointers from objects, and copy a literal before changing it.",
		Faulty: `int main(void) {
    char *name = "sunder";
    name[0] = 'S';
}`,
		Fixed: `int main(void) {
    char name[] = "sunder";
    name[0] = 'S';
}`,
	},
	{
		Rule: InvalidCall, CWE: []int{628, 685}, Severity: 8.1, Language: "c",
		Summary: "Call that does not fit its target",
		Description: "A call goes through a pointer that is not a function's address, or passes arguments that the function cannot take. " +
			"That includes an `open` that may create a file and has no mode, an `execle` with no environment, and a call of a pure virtual function.",
		Advice: "Call a function through a pointer of its own type, with the arguments that it declares.",
		Faulty: `static int larger(int a, int b) { return a > b ? a : b; }

int main(void) {
    int (*pick)(int) = (int (*)(int))larger;
    return pick(1);
}`,
		Fixed: `static int larger(int a, int b) { return a > b ? a : b; }

int main(void) {
    int (*pick)(int, int) = larger;
    return pick(1, 0);
}`,
	},
	{
		Rule: UninitializedRead, CWE: []int{457, 908}, Severity: 7.5, Language: "c",
		Summary: "Use of a value that was never set",
		Description: "A variable, field or element is used before anything has been stored in it. " +
			"Its value is whatever the memory held before. Copying a partly set struct is not a fault.",
		Advice: "Set the value on every path, most simply where it is declared.",
		Faulty: `int main(int argc, char **argv) {
    int status;
    if (argc < 2)
        status = 1;
    return status;
}`,
		Fixed: `int main(int argc, char **argv) {
    int status = 0;
    if (argc < 2)
        status = 1;
    return status;
}`,
	},
	{
		Rule: MemoryLeak, CWE: []int{401}, Severity: 5.3, Language: "c",
		Summary: "Block that can no longer be released",
		Description: "An allocated block loses its last reference before it is released. " +
			"The finding stands at the allocation. A block that a global variable still reaches is not a leak.",
		Advice: "Release the block on every path, the early returns included.",
		Faulty: `#include <stdlib.h>

static int check(int argc) {
    char *line = malloc(80);
    if (argc < 2)
        return 1;
    free(line);
    return 0;
}

int main(int argc, char **argv) { return check(argc); }`,
		Fixed: `#include <stdlib.h>

static int check(int argc) {
    if (argc < 2)
        return 1;
    char *line = malloc(80);
    free(line);
    return 0;
}

int main(int argc, char **argv) { return check(argc); }`,
	},
}
