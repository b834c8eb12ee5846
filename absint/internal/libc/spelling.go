package libc

import (
	"strings"

	"github.com/sunder/sunder/absint/internal/machine"
	"github.com/sunder/sunder/ir"
	"github.com/sunder/sunder/ir/num"
)

// This file has the names and variables by which each library's headers reach the standard functions.

// spellings maps other symbols to the function that they stand for.
var spellings = map[string]string{
	// newlib's printf and scanf without floats
	"iprintf": "printf", "fiprintf": "fprintf", "siprintf": "sprintf", "sniprintf": "snprintf", "asiprintf": "asprintf",
	"viprintf": "vprintf", "vfiprintf": "vfprintf", "vsiprintf": "vsprintf", "vsniprintf": "vsnprintf",
	"iscanf": "scanf", "fiscanf": "fscanf", "siscanf": "sscanf",
	// Windows
	"_open": "open", "_close": "close", "_read": "read", "_write": "write", "_lseek": "lseek", "_dup": "dup", "_dup2": "dup2", "_isatty": "isatty",
	"_unlink": "unlink", "_access": "access", "_fdopen": "fdopen", "_fileno": "fileno", "_popen": "popen", "_pclose": "pclose", "_getpid": "getpid",
	"_fseeki64": "fseeko", "_ftelli64": "ftello", "_time64": "time", "_localtime64": "localtime", "_gmtime64": "gmtime", "_mktime64": "mktime",
	"_difftime64": "difftime", "_ctime64": "ctime", "_lock_file": "flockfile", "_unlock_file": "funlockfile",
	// clang
	"llvm.eh.sjlj.longjmp": "__builtin_longjmp",
	// macOS
	"__tolower": "tolower", "__toupper": "toupper", "__srget": "fgetc",
	// glibc
	"__stpcpy": "stpcpy", "__mempcpy": "mempcpy",
	// glibc with a 64-bit time_t on 32-bit targets
	"__time64": "time", "__gettimeofday64": "gettimeofday", "__clock_gettime64": "clock_gettime", "__nanosleep64": "nanosleep",
	"__localtime64": "localtime", "__localtime64_r": "localtime_r", "__gmtime64": "gmtime", "__gmtime64_r": "gmtime_r", "__mktime64": "mktime",
	"__ctime64": "ctime", "__ctime64_r": "ctime_r", "__difftime64": "difftime", "__select64": "select",
}

// SourceName returns the standard name of a function, for the symbol by which a library's headers pick a version of it.
func SourceName(symbol string) string {
	if name, found := spellings[symbol]; found {
		return name
	}
	if name, found := strings.CutSuffix(symbol, "_P"); found && models()[name] != nil { // avr-libc, for a string in flash
		return name
	}
	if name, found := strings.CutSuffix(symbol, "_time64"); found { // musl and glibc
		return strings.TrimPrefix(name, "__")
	}
	for _, prefix := range []string{"__isoc99_", "__isoc23_", "__mingw_", "__ms_"} {
		symbol = strings.TrimPrefix(symbol, prefix)
	}
	return symbol
}

// Global returns what stands for a variable that the C library defines and the program never assigns, such as stdin, or else o.
func Global(m *machine.Machine, o *ir.Object) *ir.Object {
	switch o.Name {
	case "stdin", "stdout", "stderr", "__stdinp", "__stdoutp", "__stderrp":
		return m.Library(pointerTo(m, o.Name, m.Library(standardStream("*"+o.Name)), 0))
	case "__iob": // avr-libc
		return m.Library(streamTable(m, o.Name, 0))
	case "_impure_ptr": // newlib
		return m.Library(pointerTo(m, o.Name, reentrancy(m), 0))
	case "_ctype_": // newlib and OpenBSD
		if systemOf(m.Table.Program) == bare {
			return newlibClasses(m)
		}
	}
	return o
}

func addressOf(m *machine.Machine, target *ir.Object, offset int64) *ir.Value {
	return &ir.Value{Op: ir.OpAddr, Type: m.PointerType(), Object: target, Int: num.Of(offset)}
}

// pointerTo describes a constant that points to an offset of target.
func pointerTo(m *machine.Machine, name string, target *ir.Object, offset int64) ir.Object {
	return ir.Object{Name: name, Size: m.PointerType().Size(), ReadOnly: true, Init: []ir.Datum{{Value: addressOf(m, target, offset)}}}
}

// streamTable describes an object that has the three standard streams, after so many words.
func streamTable(m *machine.Machine, name string, skipped int64) ir.Object {
	word := m.PointerType().Size()
	o := ir.Object{Name: name, Size: (skipped + int64(len(standardNames))) * word}
	for i, name := range standardNames {
		o.Init = append(o.Init, ir.Datum{Offset: (skipped + int64(i)) * word, Value: addressOf(m, m.Library(standardStream(name)), 0)})
	}
	return o
}

// reentrancy is the start of newlib's struct _reent: errno, and the standard streams.
func reentrancy(m *machine.Machine) *ir.Object {
	return m.Library(streamTable(m, "the library's struct _reent", 1))
}

// newlibClasses is the table _ctype_, which starts with the entry of EOF and is that of the C locale.
func newlibClasses(m *machine.Machine) *ir.Object {
	entries := make([]byte, 1+lastChar+1)
	for bit, k := range []class{upper, lower, digit, space, punct, control, "AFaf", "  "} {
		for ch := range int64(lastASCII + 1) {
			if k.has(ch) {
				entries[1+ch] |= 1 << bit
			}
		}
	}
	return m.Library(ir.Object{Name: "_ctype_", Size: int64(len(entries)), ReadOnly: true, Init: []ir.Datum{{Bytes: entries}}})
}

var spellingsH = table{
	"__getreent":         pure(func(c *Call) { c.Return(c.LibraryPointer(*reentrancy(c.Machine))) }),
	"__locale_ctype_ptr": pure(func(c *Call) { c.Return(c.LibraryPointer(*newlibClasses(c.Machine))) }),
	"__srget_r":          fn(character, plain, stream),
	"__swbuf_r":          fn(character, plain, plain, stream),
	"__swbuf":            fn(character, plain, stream),
	"__maskrune":         fn(natural),
	"_isctype":           pure(func(c *Call) { c.lookUpCharacter(c.Int(0)); natural.succeed(c) }),

	"__stdio_common_vfprintf": {Run: func(c *Call) { c.reorder(1, 2, 4); printer(1, (*Call).list, toGivenStream).Run(c) }},
	"__stdio_common_vsprintf": {Run: printToWindowsBuffer},
	"__stdio_common_vsscanf":  {Run: func(c *Call) { c.reorder(1, 3, 5); scanner(1, (*Call).list, fromString).Run(c) }},
	"__stdio_common_vfscanf":  {Run: func(c *Call) { c.reorder(1, 2, 4); scanner(1, (*Call).list, fromStream).Run(c) }},
}

// reorder keeps the arguments at some indices.
func (c *Call) reorder(indices ...int) {
	args := make([]machine.Scalar, len(indices))
	for k, i := range indices {
		args[k] = c.Arg(i)
	}
	c.args = args
}

// printToWindowsBuffer is snprintf if an option asks for the standard behaviour. Otherwise text that is cut short may have no final zero.
func printToWindowsBuffer(c *Call) {
	const standard = 2
	options, fixed := c.constant(c.Size(0))
	c.reorder(1, 2, 3, 5)
	printer(2, (*Call).list, func(c *Call, o output) {
		if fixed && options&standard != 0 || c.Below(o.length, c.Size(1)) {
			toSizedBuffer(c, o)
			return
		}
		c.Cases(func() { c.Assume(lt(o.length, c.Size(1))); toSizedBuffer(c, o) }, func() {
			c.Assume(le(c.Size(1), o.length))
			c.scribble(c.Pointer(0), c.Size(1))
		})
	}).Run(c)
}
