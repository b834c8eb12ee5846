package llvm

import (
	"strings"

	"github.com/sunder/sunder/ir"
)

// libraryAccesses says which arguments a function of the C library accesses, with a letter for each:
// r if it reads there, w if it writes, n for a count that lets it access nothing by being 0, and - for any other.
var libraryAccesses = byName(map[string]string{
	"r": "strlen strchr strrchr strchrnul strdup puts fputs printf vprintf scanf perror atoi atol atoll atof " +
		"strtol strtoll strtoul strtoull strtod strtof getenv system open access unlink remove wcslen wcschr",
	"rr":  "strcmp strcasecmp strcoll strstr strcasestr strspn strcspn strpbrk sscanf vsscanf fopen rename wcscmp",
	"wr":  "strcpy stpcpy strcat strncat sprintf vsprintf strtok strtok_r wcscpy wcscat",
	"-r":  "fprintf vfprintf dprintf fscanf syslog",
	"rn":  "strnlen strndup",
	"wn":  "fgets bzero explicit_bzero getcwd",
	"rrn": "memcmp bcmp strncmp strncasecmp",
	"wrn": "memcpy memmove mempcpy strncpy stpncpy strlcpy strlcat wcsncpy wmemcpy wmemmove",
	"r-n": "memchr memrchr",
	"w-n": "memset wmemset",
	"wnr": "snprintf vsnprintf strftime",
	"rnn": "fwrite",
	"wnn": "fread",
	"-rn": "write pwrite send sendto",
	"-wn": "read pread recv recvfrom",
})

func byName(groups map[string]string) map[string]string {
	table := map[string]string{}
	for letters, names := range groups {
		for name := range strings.FieldsSeq(names) {
			table[name] = letters
		}
	}
	return table
}

// checkLibraryArguments bounds the subscripts in the arguments of a function that accesses them.
func (f *function) checkLibraryArguments(c callSite, args []*operand) {
	name := strings.TrimPrefix(strings.TrimPrefix(calleeName(c.callee), "__isoc99_"), "__isoc23_")
	letters := libraryAccesses[name]
	if letters == "" || len(c.direct().Blocks) > 0 || len(args) < len(letters) {
		return
	}
	var counts []*ir.Value
	for i, letter := range letters {
		if letter == 'n' {
			if len(args[i].parts) != 1 || args[i].parts[0].Type.Kind != ir.Int {
				return
			}
			counts = append(counts, args[i].parts[0])
		}
	}
	for i, arg := range args {
		switch {
		case arg.route == nil:
		case i >= len(letters): // what a format prints may be an end pointer
			f.checkIndices(arg.route.bounds[:arg.route.entered], 1, 0)
		case letters[i] == 'r':
			f.checkBoundsUnlessEmpty(arg, 1, 0, counts...)
		case letters[i] == 'w':
			f.checkBoundsUnlessEmpty(arg, 1, ir.Writes, counts...)
		}
	}
}

// checkElement bounds the subscripts in the address at which a copy or a fill starts.
func (f *function) checkElement(pointer *operand, size *ir.Value, flags ir.Flags) {
	bytes := int64(1)
	if n, fits := size.Int.Int64(); size.Op == ir.OpConst && fits && n > 0 {
		bytes = n
	}
	f.checkBoundsUnlessEmpty(pointer, bytes, flags, size)
}

// checkBoundsUnlessEmpty allows an end pointer where one of the counts is 0.
func (f *function) checkBoundsUnlessEmpty(pointer *operand, size int64, flags ir.Flags, counts ...*ir.Value) {
	if pointer.route == nil || len(pointer.route.bounds) == 0 {
		return
	}
	var after *ir.Block
	for _, count := range counts {
		if count.Op == ir.OpConst && count.Int.Sign() != 0 {
			continue
		}
		if after == nil {
			after = f.b.Func.NewBlock("subscript.checked")
		}
		some := f.b.Func.NewBlock("subscript.check")
		f.b.End(ir.OpBranch, []*ir.Value{f.b.Emit(ir.OpNe, boolean, count, zero(count.Type))}, some, after)
		f.b.Block = some
	}
	f.checkBounds(pointer, size, flags)
	if after != nil {
		f.b.End(ir.OpJump, nil, after)
		f.b.Block = after
	}
}
