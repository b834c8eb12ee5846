package interp

import (
	"slices"

	"github.com/sunder/sunder/absint/internal/product"
	"github.com/sunder/sunder/ir"
)

// A phase of a loop is the turns that start with the same heap blocks, and with some variables still
// unset or null. The first is solved apart, so that what is made on first use is not joined with its absence.
type phase struct {
	shape  uint64
	absent []*ir.Value
}

func (f *frame) phaseOf(head int, s *product.State) phase {
	p := phase{shape: s.Memory.Shape()}
	for _, v := range f.fn.plan.Blocks[head].Instrs {
		if v.Op == ir.OpPhi && f.isAbsent(v, s) {
			p.absent = append(p.absent, v)
		}
	}
	return p
}

func (f *frame) isAbsent(v *ir.Value, s *product.State) bool {
	current := f.m.State
	defer func() { f.m.State = current }()
	f.m.State = s
	x := f.scalar(v)
	return x.Content.UnsetBits != 0 || v.Type.Kind == ir.Ptr && f.m.IsNull(x)
}

func (f *frame) splitByPhase(states []*product.State, p phase) (inside, others []*product.State) {
	for _, s := range states {
		if s.Memory.Shape() == p.shape && !slices.ContainsFunc(p.absent, func(v *ir.Value) bool { return !f.isAbsent(v, s) }) {
			inside = append(inside, s)
		} else {
			others = append(others, s)
		}
	}
	return inside, others
}

// solvePhase runs the turns of one phase, and returns the states that start other turns.
func (f *frame) solvePhase(head, end int, states []*product.State, p phase) []*product.State {
	entries, others := f.splitByPhase(states, p)
	if len(entries) == 0 {
		return others
	}
	var l *round
	var staying, leaving []*product.State
	var back *product.State
	invariant := f.fixpoint(joinAll(entries), true, func(s *product.State) *product.State {
		l = f.runRound(head, end, []*product.State{s})
		staying, leaving = f.splitByPhase(l.back.states, p)
		if back = joinAll(staying); back == nil {
			return nil
		}
		return back.Clone()
	})
	f.commit(l)
	// Narrowing can bring into the phase a turn that left it before, and that the invariant does not have.
	if back != nil && !back.Leq(invariant) {
		leaving = append(leaving, back)
	}
	return append(others, leaving...)
}

// joinPhases joins states at a loop head.
func (f *frame) joinPhases(head int, states []*product.State) *product.State {
	inside, others := f.splitByPhase(states, f.phaseOf(head, states[0]))
	s := joinAll(inside)
	if len(others) > 0 {
		s.Join(joinAll(others))
	}
	return s
}
