package libc

import (
	"cmp"
	"slices"
	"strings"
	"sync"

	"github.com/sunder/sunder/absint/internal/machine"
	"github.com/sunder/sunder/ir"
	"github.com/sunder/sunder/ir/num"
)

// A table maps symbols, separated by spaces, to their model.
type table map[string]Model

// A section is the tables under one heading of docs/libc.md.
type section struct {
	heading string
	tables  []table
}

func sections() []section {
	return []section{
		{"Allocation", []table{allocation}},
		{"Strings and memory", []table{stringH}},
		{"Streams", []table{stdioH, printfs, scanfs}},
		{"General utilities", []table{stdlibH, conversions}},
		{"Characters", []table{ctypeH, wcharH}},
		{"Errors", []table{errnoH}},
		{"Mathematics", []table{mathH}},
		{"Time and locale", []table{timeH, localeH}},
		{"Files and processes", []table{unistdH, dlfcnH}},
		{"Sockets", []table{socketH}},
		{"Signals and jumps", []table{signalH}},
		{"Threads", []table{pthreadH}},
		{"C++ and Rust", []table{cxxRuntime, rustRuntime}},
		{"Assertions", []table{assertions}},
	}
}

var models = sync.OnceValue(func() map[string]*Model {
	all := map[string]*Model{}
	for _, s := range sections() {
		for _, t := range s.tables {
			for symbols, model := range t {
				for symbol := range strings.FieldsSeq(symbols) {
					all[symbol] = &model
				}
			}
		}
	}
	for name, extra := range fortified {
		all["__"+name+"_chk"] = without(all[name], extra)
	}
	return all
})

// fortified lists the functions that have a variant __NAME_chk, with the arguments which that adds before others.
var fortified = map[string][]int{
	"memcpy": nil, "memmove": nil, "mempcpy": nil, "memset": nil, "explicit_bzero": nil,
	"strcpy": nil, "stpcpy": nil, "strncpy": nil, "stpncpy": nil, "strcat": nil, "strncat": nil, "strlcpy": nil, "strlcat": nil,
	"read": nil, "pread": nil, "pread64": nil, "readlink": nil, "getcwd": nil, "realpath": nil, "longjmp": nil, "poll": nil,
	"recv": {3}, "recvfrom": {3}, "fgets": {1}, "fread": {1}, "syslog": {1},
	"printf": {0}, "vprintf": {0}, "fprintf": {1}, "vfprintf": {1}, "dprintf": {1}, "vdprintf": {1}, "asprintf": {1}, "vasprintf": {1},
	"sprintf": {1, 2}, "vsprintf": {1, 2}, "snprintf": {2, 3}, "vsnprintf": {2, 3},
}

// without returns the model of a function that has more arguments, at these ascending indices.
func without(model *Model, extra []int) *Model {
	variant := *model
	variant.Run = func(c *Call) {
		var args []machine.Scalar
		for i, x := range c.args {
			if !slices.Contains(extra, i) {
				args = append(args, x)
			}
		}
		c.args = args
		model.Run(c)
	}
	return &variant
}

// Lookup returns the model of a function with no body, or nil.
func Lookup(f *ir.Function) *Model {
	symbol := f.Symbol
	if model := models()[symbol]; model != nil {
		return model
	}
	switch {
	case strings.HasPrefix(symbol, "__VERIFIER_nondet_"):
		return &nondeterministic
	case strings.HasPrefix(symbol, "llvm."):
		symbol, _, _ = strings.Cut(strings.TrimPrefix(symbol, "llvm."), ".")
		return models()[cmp.Or(map[string]string{"minnum": "fmin", "maxnum": "fmax"}[symbol], symbol)]
	case isThrower(f):
		return &unwinding
	}
	return models()[SourceName(symbol)]
}

// SourceName takes off the prefix by which glibc's headers pick a version of a function.
func SourceName(symbol string) string {
	return strings.TrimPrefix(strings.TrimPrefix(symbol, "__isoc99_"), "__isoc23_")
}

// Global returns what stands for a variable that the C library defines and the program never assigns, such as stdin, or else o.
func Global(m *machine.Machine, o *ir.Object) *ir.Object {
	switch o.Name {
	case "stdin", "stdout", "stderr", "__stdinp", "__stdoutp", "__stderrp":
		return m.Library(pointerTo(m, o.Name, m.Library(standardStream("*"+o.Name)), 0))
	}
	return o
}

// pointerTo describes a constant that points to an offset of target.
func pointerTo(m *machine.Machine, name string, target *ir.Object, offset int64) ir.Object {
	address := &ir.Value{Op: ir.OpAddr, Type: m.PointerType(), Object: target, Int: num.Of(offset)}
	return ir.Object{Name: name, Size: m.PointerType().Size(), ReadOnly: true, Init: []ir.Datum{{Value: address}}}
}
