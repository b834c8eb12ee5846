package link

import (
	"path/filepath"
	"slices"

	"github.com/sunder/sunder/ir"
	"github.com/sunder/sunder/ir/num"
)

// keepRivalBodies keeps each inline definition that differs from the definition that won. C leaves
// open which of the two a call runs, so the calls in its unit may run either.
func (l *linker) keepRivalBodies() {
	for _, u := range l.units {
		for _, s := range u.Symbols {
			winner := l.winners[s.Name]
			if s.Linkage != Available || s == winner || s.Address.Op != ir.OpFunc ||
				winner.Address.Op == ir.OpFunc && sameCode(s.Address.Func, winner.Address.Func) {
				continue
			}
			// The old function stays the name of the winner, and a new one takes over its body.
			name, body := s.Address.Func, *s.Address.Func
			name.Blocks = nil
			rival := &Symbol{Name: s.Name, Linkage: Private, ResultSlot: s.ResultSlot,
				Address: &ir.Value{Op: ir.OpFunc, Type: s.Address.Type, Extra: &ir.Extra{Func: &body}}}
			u.Symbols = append(u.Symbols, rival)
			for _, caller := range u.Symbols {
				if caller.Address.Op == ir.OpFunc {
					offer(caller.Address.Func, name, rival.Address)
				}
			}
		}
	}
}

// offer lets each call of callee in f go to rival instead.
func offer(f, callee *ir.Function, rival *ir.Value) {
	for _, block := range f.Blocks {
		for i := len(block.Instrs) - 1; i >= 0; i-- {
			call := block.Instrs[i]
			if call.Op != ir.OpCall || call.Args[0].Op != ir.OpFunc || call.Args[0].Func != callee {
				continue
			}
			inlined := f.NewValue(ir.OpArbitrary, ir.Type{Kind: ir.Bool, Bits: 1})
			either := f.NewValue(ir.OpSelect, rival.Type, inlined, copyOf(rival), call.Args[0])
			inlined.Block, inlined.Pos, either.Block, either.Pos = block, call.Pos, block, call.Pos
			call.Args[0] = either
			block.Instrs = slices.Insert(block.Instrs, i, inlined, either)
		}
	}
}

// sameCode reports whether two bodies are the same text of the source, compiled to the same instructions.
func sameCode(f, g *ir.Function) bool {
	return f.Pos.Line == g.Pos.Line && filepath.Base(f.Pos.File) == filepath.Base(g.Pos.File) &&
		slices.EqualFunc(f.Blocks, g.Blocks, func(a, b *ir.Block) bool {
			return slices.EqualFunc(a.Succs, b.Succs, func(x, y *ir.Block) bool { return x.Index == y.Index }) &&
				slices.EqualFunc(a.Instrs, b.Instrs, func(x, y *ir.Value) bool {
					return sameValue(x, y) && slices.EqualFunc(x.Args, y.Args, sameValue)
				})
		})
}

// sameValue compares two values of different units, without their operands.
func sameValue(x, y *ir.Value) bool {
	switch {
	case x.Op != y.Op || x.Flags != y.Flags || x.ID != y.ID || x.Type != y.Type || x.Scale != y.Scale || !x.Int.Equal(y.Int),
		(x.Object == nil) != (y.Object == nil), (x.Extra == nil) != (y.Extra == nil),
		x.Object != nil && (x.Object.Name != y.Object.Name || x.Object.Size != y.Object.Size):
		return false
	case x.Op == ir.OpFunc:
		return x.Func.Symbol == y.Func.Symbol
	}
	return x.Extra == nil || x.Float == y.Float && x.Mask == y.Mask && x.Text == y.Text &&
		slices.EqualFunc(x.Cases, y.Cases, num.Int.Equal)
}
