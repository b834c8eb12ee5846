package libc

import (
	"slices"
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
		return !slices.Contains([]string{"div", "ldiv", "lldiv", "imaxdiv"}, name) || returnsPair(f)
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
	case unspecified && len(f.Results) == 1 && fitsType('i', f.Results[0], f.Widths):
	case result == "v" && len(f.Results) > 0, result != "v" && (len(f.Results) != 1 || !fitsType(result[0], f.Results[0], f.Widths)):
		return false
	}
	if unspecified {
		return true
	}
	if f.Variadic != variadic || len(f.Params) != len(params) {
		return false
	}
	for i, param := range f.Params {
		// Lowering gives a parameter a source type if it takes something other than characters.
		if !fitsType(params[i], param.Type, f.Widths) || params[i] == 's' && param.Object != nil && !isReservedForStrings(name) {
			return false
		}
	}
	return true
}

func isReservedForStrings(name string) bool {
	return strings.HasPrefix(name, "str") || strings.HasSuffix(name, "printf")
}

// returnsPair reports whether f may take two integers and return a struct of two, in any target's way.
func returnsPair(f *ir.Function) bool {
	switch {
	case f.Variadic && len(f.Params) <= 1:
		return true
	case len(f.Results) == 0:
		return len(f.Params) == 3 && f.Params[0].Type.Kind == ir.Ptr && f.Params[1].Type.Kind == ir.Int
	}
	return len(f.Params) == 2 && f.Params[0].Type.Kind == ir.Int && f.Results[0].Kind == ir.Int &&
		len(f.Results)*int(f.Results[0].Bits) == 2*int(f.Params[0].Type.Bits)
}

func fitsType(letter byte, t ir.Type, w ir.Widths) bool {
	is := func(kind ir.Kind, widths ...uint16) bool {
		return t.Kind == kind && (w == ir.Widths{} || slices.Contains(widths, t.Bits))
	}
	switch letter {
	case 'i':
		return is(ir.Int, w.Int)
	case 'l':
		return is(ir.Int, w.Long)
	case 'q':
		return is(ir.Int, 64)
	case 'z':
		return is(ir.Int, w.Int, w.Long, w.Pointer)
	case 'n':
		return is(ir.Int, 16, 32, 64)
	case 'f':
		return is(ir.Float, 32)
	case 'd':
		// Where int has 16 bits, double may have 32.
		return is(ir.Float, 64, 2*w.Int)
	case 'p', 's':
		return t.Kind == ir.Ptr
	}
	return t.Kind != ir.Float
}
