package interp

import (
	"slices"

	"github.com/sunder/sunder/absint/ident"
	"github.com/sunder/sunder/absint/internal/flow"
	"github.com/sunder/sunder/absint/internal/machine"
	"github.com/sunder/sunder/absint/value"
	"github.com/sunder/sunder/ir"
	"github.com/sunder/sunder/ir/num"
)

// hints has the numbers that each identifier was compared with.
type hints map[ident.ID][]num.Int

const maxHints = 9

func (h hints) add(id ident.ID, n num.Int) {
	known := h[id]
	if n.IsInf() || slices.ContainsFunc(known, n.Equal) {
		return
	}
	if len(known) == maxHints {
		known = known[1:]
	}
	h[id] = append(known, n)
}

// A chain is one sequence of widenings, and implements value.Thresholds. Each identifier goes
// its own way: to the numbers that it was compared with, and then to the limits of its type.
type chain struct {
	*run
	// patience is how often a cell of memory may grow before it is widened. Unlike
	// a counter it often takes just a few values, which arrive one round at a time.
	patience int
	round    int
	growth   map[ident.ID]growth
}

type growth struct{ times, lastRound int }

const hintedSteps = 5

func (c *chain) next() value.Thresholds {
	c.round++
	return c
}

// nearest returns the first threshold of id from n in a direction, 1 or -1.
func (c *chain) nearest(id ident.ID, n num.Int, direction int) num.Int {
	g := c.growth[id]
	if g.lastRound != c.round {
		if c.growth == nil {
			c.growth = map[ident.ID]growth{}
		}
		g = growth{g.times + 1, c.round}
		c.growth[id] = g
	}
	if !c.isPhi[id] {
		if g.times -= c.patience; g.times <= 0 {
			return n
		}
	}
	best := num.PosInf().Mul(num.Of(int64(direction)))
	try := func(limit num.Int) {
		if limit.Cmp(n)*direction >= 0 && limit.Cmp(best)*direction < 0 {
			best = limit
		}
	}
	try(num.Int{})
	if t := c.m.Table.TypeOf(id); t.Kind == ir.Int && t.Bits != 0 {
		signed := num.OfWidth(t.Bits, false)
		try(signed.Lo())
		try(num.OfWidth(t.Bits, true).Hi())
		if !t.Unsigned {
			try(signed.Hi())
		}
	} else if t.Kind == ir.Int && c.m.Table.Program.PointerBits != 0 {
		// It is a ghost, and no block is larger.
		try(num.Of(c.m.MaxSize()))
	}
	if g.times <= hintedSteps {
		for _, hint := range c.hints[id] {
			try(hint)
		}
	}
	return best
}

func (c *chain) Above(id ident.ID, n num.Int) num.Int { return c.nearest(id, n, 1) }

func (c *chain) Below(id ident.ID, n num.Int) num.Int { return c.nearest(id, n, -1) }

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
			if r := f.m.Range(other.Expr); !r.IsEmpty() {
				if _, single := r.Singleton(); single || isInvariant(cond.Args[1-i], cond) {
					f.hint(cond.Args[i], r.Hi(), depth+1)
				}
			}
		}
	}
}

// noteWrap gives a hint to subject if v is like (i + 1) % n or (i + 1) & n: the index of a ring.
func (f *frame) noteWrap(v, subject *ir.Value) {
	if f.solving == 0 {
		return
	}
	if v.Op == ir.OpConvert {
		v = v.Args[0]
	}
	if v.Op != ir.OpRem && v.Op != ir.OpAnd || v.Type.Kind != ir.Int || v.Args[0].Op != ir.OpAdd || v.Args[1].Op != ir.OpConst {
		return
	}
	if subject == v.Args[0] {
		subject = subject.Args[0]
	}
	f.hint(subject, v.Args[1].Int, 0)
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
	for _, id := range [...]ident.ID{f.register(v), f.m.Mirrored(f.register(v))} {
		for d := int64(-1); d <= 1 && id != 0; d++ {
			f.hints.add(id, n.Add(num.Of(d)))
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
