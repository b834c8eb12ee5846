package ownership

import (
	"slices"

	"github.com/sunder/sunder/ir"
)

// liveness says which registers may still be read. It is exact, since each name that is kept tells states apart.
type liveness struct {
	// entering is by the index of a block, after its phis.
	entering []registers
	after    map[*ir.Value]registers // calls
}

// registers has a flag for each ID. The names of locals lie beyond them, and are always live.
type registers []bool

func (set registers) has(id int32) bool { return int(id) >= len(set) || set[id] }

func (set registers) add(v *ir.Value) {
	if !v.Op.IsConstant() {
		set[v.ID] = true
	}
}

func (p *prover) liveness(f *ir.Function) *liveness {
	if l := p.lives[f]; l != nil {
		return l
	}
	l := &liveness{entering: make([]registers, len(f.Blocks)), after: map[*ir.Value]registers{}}
	order := f.LoopOrder().Blocks
	for again := true; again; {
		again = false
		for _, b := range slices.Backward(order) {
			live := l.scan(b, l.leaving(b, f.NumValues))
			again, l.entering[b.Index] = again || !slices.Equal(live, l.entering[b.Index]), live
		}
	}
	p.lives[f] = l
	return l
}

func (l *liveness) leaving(b *ir.Block, size int32) registers {
	live := make(registers, size)
	for edge, to := range b.Succs {
		needed := make(registers, size)
		copy(needed, l.entering[to.Index])
		for _, v := range to.Instrs {
			if v.Op == ir.OpPhi {
				needed[v.ID] = false
				live.add(v.Args[predecessorOf(b, edge)])
			}
		}
		for id, isNeeded := range needed {
			live[id] = live[id] || isNeeded
		}
	}
	return live
}

func (l *liveness) scan(b *ir.Block, live registers) registers {
	for _, v := range slices.Backward(b.Instrs) {
		if v.Op == ir.OpPhi {
			break
		}
		if live[v.ID] = false; v.Op == ir.OpCall {
			l.after[v] = slices.Clone(live)
		}
		for _, x := range v.Args {
			if v.Op != ir.OpBind {
				live.add(x)
			}
		}
	}
	return live
}
