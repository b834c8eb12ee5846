package interp

import (
	"slices"

	"github.com/sunder/sunder/absint/ident"
	"github.com/sunder/sunder/absint/internal/flow"
	"github.com/sunder/sunder/absint/internal/machine"
	"github.com/sunder/sunder/absint/memory"
	"github.com/sunder/sunder/ir"
	"github.com/sunder/sunder/ir/num"
)

// thresholds implements value.Thresholds. An identifier is widened to the numbers
// that it was compared with, and then to the limits of its type.
type thresholds struct {
	table *memory.Table
	hints map[ident.ID][]num.Int
	// round is how often the loop at hand has been widened. Hints count only at first.
	round int
}

const maxHints, hintedRounds = 9, 4

func (t *thresholds) add(id ident.ID, n num.Int) {
	hints := t.hints[id]
	if n.IsInf() || slices.ContainsFunc(hints, n.Equal) {
		return
	}
	if t.hints == nil {
		t.hints = map[ident.ID][]num.Int{}
	}
	if len(hints) == maxHints {
		hints = hints[1:]
	}
	t.hints[id] = append(hints, n)
}

// nearest returns the first threshold of id from n in a direction, 1 or -1.
func (t *thresholds) nearest(id ident.ID, n num.Int, direction int) num.Int {
	best := num.PosInf().Mul(num.Of(int64(direction)))
	try := func(c num.Int) {
		if c.Cmp(n)*direction >= 0 && c.Cmp(best)*direction < 0 {
			best = c
		}
	}
	try(num.Int{})
	if typ := t.table.TypeOf(id); typ.Kind == ir.Int && typ.Bits != 0 {
		signed := num.OfWidth(typ.Bits, false)
		try(signed.Lo())
		try(num.OfWidth(typ.Bits, true).Hi())
		if !typ.Unsigned {
			try(signed.Hi())
		}
	}
	if t.round < hintedRounds {
		for _, hint := range t.hints[id] {
			try(hint)
		}
	}
	return best
}

func (t *thresholds) Above(id ident.ID, n num.Int) num.Int { return t.nearest(id, n, 1) }

func (t *thresholds) Below(id ident.ID, n num.Int) num.Int { return t.nearest(id, n, -1) }

// noteThresholds takes hints from a condition.
func (f *frame) noteThresholds(cond *ir.Value, depth int) {
	switch {
	case depth >= flow.MaxChain || !flow.IsTransparent(cond):
	case !cond.Op.IsComparison():
		for _, arg := range cond.Args {
			f.noteThresholds(arg, depth+1)
		}
	case cond.Args[0].Type.Kind == ir.Int || cond.Args[0].Type.Kind == ir.Ptr:
		for i := range 2 {
			other := f.operand(cond, 1-i)
			if cond.Args[i].Op.IsConstant() || !other.Content.HasNumber(other.Type) {
				continue
			}
			if r := f.Range(other.Expr); !r.IsEmpty() {
				if _, single := r.Singleton(); single || isInvariant(cond.Args[1-i], cond) {
					f.hint(cond.Args[i], r.Hi(), depth+1)
				}
			}
		}
	}
}

// isInvariant guesses that a bound does not change while the loop of cond runs.
func isInvariant(bound, cond *ir.Value) bool {
	return bound.Op != ir.OpPhi && bound.Block != cond.Block
}

// hint notes that v is compared with n, for v and for what it is computed from.
func (f *frame) hint(v *ir.Value, n num.Int, depth int) {
	if v.Op.IsConstant() {
		return
	}
	for _, id := range [...]ident.ID{f.register(v), f.Mirrored(f.register(v))} {
		for d := int64(-1); d <= 1 && id != 0; d++ {
			f.limits.add(id, n.Add(num.Of(d)))
		}
	}
	switch {
	case depth >= flow.MaxChain:
	case v.Op == ir.OpConvert || v.Op == ir.OpRead:
		f.hint(v.Args[0], n, depth+1)
	case v.Op == ir.OpAdd && v.Args[1].Op == ir.OpConst:
		f.hint(v.Args[0], n.Sub(machine.Wrapped(ir.Type{Kind: ir.Int, Bits: v.Type.Bits}, constant(v.Args[1])).Expr.Int), depth+1)
	case v.Op == ir.OpOffset && len(v.Args) == 1:
		f.hint(v.Args[0], n.Sub(v.Int), depth+1)
	}
}
