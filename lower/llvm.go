package lower

import (
	"github.com/sunder/sunder/frontend/llvm"
	"github.com/sunder/sunder/lower/internal/link"
	translate "github.com/sunder/sunder/lower/internal/llvm"
)

// Unit is a lowered LLVM module that is not linked yet.
type Unit struct {
	unit   *link.Unit
	linked bool
}

// LLVM lowers a module. It leaves m as it is, so several goroutines may lower
// one module at once. What it does not know becomes an operation with unknown
// effects: the only errors are for malformed code.
func LLVM(m *llvm.Module, o Options) (*Unit, error) {
	unit, err := translate.Module(m, o.KeepVariables)
	if err != nil {
		return nil, err
	}
	return &Unit{unit: unit}, nil
}

// DefinesMain reports whether the unit has a main function.
func (u *Unit) DefinesMain() bool { return u.unit.Defines("main") }
