package interp

import (
	"slices"

	"github.com/sunder/sunder/absint/internal/machine"
	"github.com/sunder/sunder/absint/internal/product"
	"github.com/sunder/sunder/absint/memory"
	"github.com/sunder/sunder/ir"
)

// A group is the states that are kept apart at one point: those that differ in
// which blocks are live, or in a value that a later branch depends on.
type group struct {
	states []*product.State
	keys   []key // of a prefix of states
	// folded is set once the group has grown so large that its states are folded as they come.
	folded bool
}

// A key has a hash of each of the two.
type key struct{ blocks, values uint64 }

// add puts s in g. deciding returns the registers to go by, and is called only if g has a state.
func (f *frame) add(g *group, s *product.State, deciding func() []machine.Scalar) {
	most := f.budget.States
	if f.hurried {
		most = 2
	}
	if len(g.states) == 0 || f.steps < f.budget.Eager && len(g.states) < most/2 {
		g.states = append(g.states, s)
		return
	}
	registers := deciding()
	if f.keepsOutlinesApart() {
		f.addLinked(g, s, registers)
		return
	}
	for _, old := range g.states[len(g.keys):] {
		g.keys = append(g.keys, f.keyOf(old, registers))
	}
	k := f.keyOf(s, registers)
	if i := slices.Index(g.keys, k); i >= 0 {
		f.join(g.states[i], s)
		return
	}
	if g.states, g.keys = append(g.states, s), append(g.keys, k); len(g.states) > most {
		f.makeRoom(g)
	}
}

// join looks for new relations while that is affordable. The states that leave
// an unrolled loop have theirs only as constants, and may meet far from the loop.
func (f *frame) join(s, other *product.State) {
	if !f.hurried && f.fn.spent < f.budget.Relating {
		s.JoinRelating(other)
	} else {
		s.Join(other)
	}
}

// makeRoom joins two states: those that were kept apart with no reason, or else
// those that the coming branches cannot tell apart, or else the last two.
func (f *frame) makeRoom(g *group) {
	i, j, found := g.pair(func(a, b key) bool { return a == b })
	if found {
		f.join(g.states[i], g.states[j])
	} else {
		i, j, _ = g.pair(func(a, b key) bool { return a.values == b.values })
		g.states[i].Join(g.states[j])
	}
	g.states, g.keys = slices.Delete(g.states, j, j+1), slices.Delete(g.keys, j, j+1)
}

// pair returns the last two states whose keys are alike, or else the last two.
func (g *group) pair(alike func(a, b key) bool) (i, j int, found bool) {
	for j := len(g.keys) - 1; j > 0; j-- {
		for i := range j {
			if alike(g.keys[i], g.keys[j]) {
				return i, j, true
			}
		}
	}
	return len(g.keys) - 2, len(g.keys) - 1, false
}

func (g *group) take() []*product.State {
	states := g.states
	*g = group{}
	return states
}

func mix(h, n uint64) uint64 {
	h = (h ^ n) * 0x9e3779b97f4a7c15
	return h ^ h>>32 + 1
}

func (f *frame) keyOf(s *product.State, registers []machine.Scalar) key {
	current := f.m.State
	f.m.State = s
	k := key{blocks: s.Memory.Shape()}
	for _, x := range registers {
		k.values = mix(k.values, f.classOf(f.m.Fresh(x)))
	}
	f.m.State = current
	return k
}

// classOf sorts a value by what tests of it would give.
func (r *run) classOf(x machine.Scalar) uint64 {
	const unset, null, maybeNull, pointer, negative, positive, nonzero, anything = 1, 2, 3, 4, 5, 6, 7, 8
	switch c := x.Content; {
	case c.UnsetBits != 0:
		return unset
	case x.Type.Kind == ir.Float || x.Type.Kind == ir.String:
		return anything
	case c == memory.Plain():
	case r.m.IsNull(x):
		return null
	case r.m.MayBeNull(x):
		return maybeNull
	default:
		b, _ := c.Targets.Only()
		return mix(pointer, uint64(b))
	}
	// Statuses and flags are small. Other constants count by their sign.
	const small = 4
	n := r.m.Range(x.Expr)
	if only, single := n.Singleton(); single {
		if i, fits := only.Int64(); fits && i >= -small && i <= small {
			return mix(anything, uint64(i))
		}
	}
	switch {
	case n.IsEmpty():
	case n.Hi().Sign() < 0:
		return negative
	case n.Lo().Sign() > 0:
		return positive
	case n.SkipsZero():
		return nonzero
	}
	return anything
}

func (f *frame) scalars(values []*ir.Value) []machine.Scalar {
	registers := make([]machine.Scalar, len(values))
	for i, v := range values {
		registers[i] = f.prepare(v)
	}
	return registers
}

// joinAll returns nil for no states.
func joinAll(states []*product.State) *product.State {
	if len(states) == 0 {
		return nil
	}
	for _, s := range states[1:] {
		states[0].JoinRelating(s)
	}
	return states[0]
}
