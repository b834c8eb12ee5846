package symbolic

import (
	"slices"

	"github.com/sunder/sunder/absint/internal/pmap"
	"github.com/sunder/sunder/absint/value"
	"github.com/sunder/sunder/ir/num"
)

// Leap moves s on by any number of turns of a loop, and returns that number. first and
// second are the states one and two turns ago. What grew by the same constant in both
// turns keeps growing. What else changed is Lost, within the bounds that limits gives.
func (s *State) Leap(first, second *State, turns Source, limits func(index uint32) num.Range) Term {
	const most = 1 << 40
	count := s.pool.Leaf(num.Span(0, most), turns)
	s.terms.Merge(&first.terms, func(d pmap.Difference[Term]) (Term, bool) {
		if !d.InLeft || !d.InRight || d.Left.equal(d.Right) {
			return d.Left, d.InLeft
		}
		earlier, _ := second.terms.Get(d.Key)
		step, linear := s.resolve(d.Left).Distance(s.resolve(d.Right))
		before, steady := s.resolve(d.Right).Distance(s.resolve(earlier))
		if linear && steady && step.Equal(before) {
			return s.pool.Linear(d.Left, step, count), true
		}
		if a := d.Left.bare(); a != nil && a.set != nil {
			return s.other(anything, Lost), true
		} else if a != nil && a.op == value.OpVar {
			// Each turn reads it anew.
			return d.Left, true
		}
		return s.pool.Leaf(limits(d.Key), Lost), true
	})
	return count
}

// Mentions reports whether t is computed from the leaf.
func (t Term) Mentions(leaf Term) bool { return t.mentions(leaf.bare(), 2*reach) }

func (t Term) mentions(leaf *atom, depth int) bool {
	return depth > 0 && slices.ContainsFunc(t.parts(), func(p part) bool {
		return p.atom == leaf || p.atom.id > leaf.id && (p.atom.x.mentions(leaf, depth-1) || p.atom.y.mentions(leaf, depth-1))
	})
}

// Persist keeps the executions in which a condition is the same for every count of turns from
// zero up, and reports whether it can tell. So a leap stops short of a turn that would differ.
func (s *State) Persist(condition, count Term) bool {
	parts := condition.parts()
	if len(parts) != 1 || parts[0].atom.op != value.OpLe && parts[0].atom.op != value.OpEq {
		return false
	}
	start := s.Copy()
	start.Require(count, false)
	difference := parts[0].atom.x
	switch r := start.Range(start.resolve(difference)); {
	case r.IsEmpty():
		return false
	case r.Lo().Sign() > 0:
		s.Confine(difference, num.Between(one, num.PosInf()))
	case parts[0].atom.op == value.OpLe && r.Hi().Sign() <= 0:
		s.Confine(difference, num.Between(num.NegInf(), num.Int{}))
	case r.Hi().Sign() < 0:
		s.Confine(difference, num.Between(num.NegInf(), minusOne))
	case parts[0].atom.op == value.OpEq:
		return false
	}
	return true
}
