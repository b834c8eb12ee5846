package libc

import (
	"strings"
	"sync"

	"github.com/sunder/sunder/ir"
)

// Programs have their own err, error, index and remove. A model is used only for a declaration that fits the library's.

var prototypeOf = sync.OnceValue(func() map[string]string {
	all := map[string]string{}
	for prototype, symbols := range prototypes {
		for symbol := range strings.FieldsSeq(symbols) {
			all[symbol] = prototype
		}
	}
	return all
})

// fitsPrototype reports whether f is declared as the library declares a name. Names that are reserved for the library have no prototype, and always fit.
func fitsPrototype(f *ir.Function, name string) bool {
	result, params, found := strings.Cut(prototypeOf()[name], ":")
	if !found {
		return true
	}
	params, variadic := strings.CutSuffix(params, ".")
	// Without a prototype, C says nothing of the parameters, and without a declaration the result is an int.
	unspecified := f.Variadic && len(f.Params) == 0
	switch {
	case result == "!":
		// Those that do not return and are not ISO C's must say so.
		if !f.NoReturn {
			return false
		}
	case unspecified && len(f.Results) == 1 && f.Results[0].Kind == ir.Int:
	case result == "v" && len(f.Results) > 0, result != "v" && (len(f.Results) != 1 || !fitsKind(result[0], f.Results[0])):
		return false
	}
	if unspecified {
		return true
	}
	if f.Variadic != variadic || len(f.Params) != len(params) {
		return false
	}
	for i, param := range f.Params {
		// Lowering gives a parameter a source type if every call passes a struct.
		if !fitsKind(params[i], param.Type) || params[i] == 's' && param.Object != nil && !isReservedForStrings(name) {
			return false
		}
	}
	return true
}

func isReservedForStrings(name string) bool {
	return strings.HasPrefix(name, "str") || strings.HasSuffix(name, "printf")
}

func fitsKind(letter byte, t ir.Type) bool {
	switch letter {
	case 'i':
		return t.Kind == ir.Int || t.Kind == ir.Bool
	case 'p', 's':
		return t.Kind == ir.Ptr
	case 'f':
		return t.Kind == ir.Float
	}
	return t.Kind != ir.Float
}
