package lower

import (
	"github.com/sunder/sunder/frontend/mull"
	"github.com/sunder/sunder/ir"
	"github.com/sunder/sunder/lower/internal/mullcode"
	"github.com/sunder/sunder/lower/internal/ssa"
)

// Mull translates a μLL program to one function, main. Every program that
// mull.Parse accepts can be translated.
func Mull(p *mull.Program, o Options) (*ir.Program, error) {
	main := mullcode.Emit(p)
	ssa.Build(main, o.KeepVariables)
	return &ir.Program{Functions: []*ir.Function{main}}, nil
}
