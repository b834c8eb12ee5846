package libc

import (
	"cmp"
	"slices"
	"strings"
	"sync"

	"github.com/sunder/sunder/absint/internal/machine"
	"github.com/sunder/sunder/ir"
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
		{"Streams", []table{streamsH, stdioH, printfs, scanfs}},
		{"General utilities", []table{stdlibH, environmentH, conversions}},
		{"Characters and patterns", []table{ctypeH, wcharH, multibyteH, regexH}},
		{"Errors", []table{errnoH}},
		{"Mathematics", []table{mathH}},
		{"Time and locale", []table{timeH, localeH}},
		{"Files", []table{descriptorsH, unistdH, eventsH, terminalsH, directoriesH, mmanH}},
		{"Processes", []table{processH, dlfcnH}},
		{"Users and hosts", []table{databasesH}},
		{"Sockets", []table{socketH, netdbH}},
		{"Signals and jumps", []table{signalH, setjmpH}},
		{"Threads", []table{pthreadH, threadsH, specificH}},
		{"Other libraries' internals", []table{spellingsH}},
		{"C++ and Rust", []table{operatorsH, cxxRuntime, rustRuntime}},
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
	"readlinkat": nil, "ppoll": nil, "ttyname_r": nil, "gethostname": nil, "getlogin_r": nil, "getgroups": nil, "confstr": nil,
	"wcscpy": nil, "wcsncpy": nil, "wcscat": nil, "wcsncat": nil, "wmemcpy": nil, "wmemmove": nil, "wmemset": nil,
	"mbstowcs": nil, "wcstombs": nil, "mbsrtowcs": nil, "mbsnrtowcs": nil, "wcsrtombs": nil, "wcrtomb": nil, "wctomb": nil,
	"wprintf": {0}, "fwprintf": {1}, "vfwprintf": {1}, "swprintf": {2, 3}, "vswprintf": {2, 3},
	"fgets_unlocked": {1}, "fread_unlocked": {1}, "vsyslog": {1},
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
	if model := standardModel(f); model != nil {
		return model
	}
	return contractModel(f)
}

// standardModel returns nil for a function that only has the name of one of the library's.
func standardModel(f *ir.Function) *Model {
	symbol := f.Symbol
	switch {
	case strings.HasPrefix(symbol, "__VERIFIER_nondet_"):
		return &nondeterministic
	case strings.HasPrefix(symbol, "llvm.") && spellings[symbol] == "":
		symbol, _, _ = strings.Cut(strings.TrimPrefix(symbol, "llvm."), ".")
		return models()[cmp.Or(map[string]string{"minnum": "fmin", "maxnum": "fmax"}[symbol], symbol)]
	case models()[symbol] == nil && isThrower(f):
		return &unwinding
	case models()[symbol] == nil:
		symbol = SourceName(symbol)
	}
	if model := models()[symbol]; model != nil && fitsPrototype(f, symbol) {
		return model
	}
	return nil
}
