package link

import (
	"github.com/sunder/sunder/ir"
	"github.com/sunder/sunder/ir/num"
)

// unsizeScriptSymbols takes the size from the globals that a linker script seems to define. Code declares
// such a symbol as a scalar, has no definition of it, and uses its address but never its value.
func (l *linker) unsizeScriptSymbols(p *ir.Program) {
	candidates := map[*ir.Object]bool{}
	for _, s := range l.winners {
		if s.Scalar && s.Linkage <= Declared {
			candidates[s.Address.Object] = true
		}
	}
	if len(candidates) == 0 {
		return
	}
	accessed, advanced := map[*ir.Object]bool{}, map[*ir.Object]bool{}
	for _, f := range p.Functions {
		for v := range instructions(f) {
			for i, x := range v.Args {
				switch o := x.Object; {
				case x.Op != ir.OpAddr || !candidates[o]:
				case v.Op == ir.OpOffset || v.Op == ir.OpLt || v.Op == ir.OpLe || v.Op == ir.OpSub || x.Int.Sign() < 0 || !x.Int.Less(num.Of(o.Size)):
					advanced[o] = true
				case (v.Op == ir.OpLoad || v.Op == ir.OpStore) && i == 0, v.Op == ir.OpSelect:
					accessed[o] = true
				}
			}
		}
	}
	for o := range candidates {
		if advanced[o] || !accessed[o] {
			o.Size = ir.UnknownSize
		}
	}
}
