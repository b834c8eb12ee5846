package libc

import (
	"strings"

	"github.com/sunder/sunder/absint/internal/machine"
	"github.com/sunder/sunder/ir"
)

// A table maps symbols, separated by spaces, to their model.
type table map[string]Model

var models = index(allocation, assertions)

func index(tables ...table) map[string]*Model {
	all := map[string]*Model{}
	for _, t := range tables {
		for symbols, model := range t {
			for symbol := range strings.FieldsSeq(symbols) {
				all[symbol] = &model
			}
		}
	}
	return all
}

// Lookup returns the model of a function with no body, or nil.
func Lookup(f *ir.Function) *Model {
	if strings.HasPrefix(f.Symbol, "__VERIFIER_nondet_") {
		return &nondeterministic
	}
	return models[f.Symbol]
}

// Global returns what stands for a variable that the C library defines, such as stdin, or else o.
func Global(_ *machine.Machine, o *ir.Object) *ir.Object { return o }
