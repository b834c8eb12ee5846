package symbolic

import (
	"slices"

	"github.com/sunder/sunder/absint/ident"
	"github.com/sunder/sunder/absint/internal/pmap"
	"github.com/sunder/sunder/absint/value"
	"github.com/sunder/sunder/ir/num"
)

// State is the numbers of one path, and its conditions. It implements value.State.
type State struct {
	pool      *Pool
	terms     pmap.Map[Term]      // by identifier
	facts     pmap.Map[*fact]     // by unit sum
	relatives pmap.Map[*relative] // by atom
	entangled pmap.Map[struct{}]  // by atom
	bottom    bool
}

// NewState implements value.Domain.
func (p *Pool) NewState() value.State { return &State{pool: p} }

// Clone implements value.State.
func (s *State) Clone() value.State { return s.Copy() }

// Copy returns an independent copy, in constant time.
func (s *State) Copy() *State {
	return &State{s.pool, s.terms.Clone(), s.facts.Clone(), s.relatives.Clone(), s.entangled.Clone(), s.bottom}
}

// IsBottom implements value.State.
func (s *State) IsBottom() bool { return s.bottom }

// Set gives id the value t.
func (s *State) Set(id ident.ID, t Term) { s.terms.Set(id.Index(), t) }

// Assign implements value.State.
func (s *State) Assign(id ident.ID, e *value.Expr, strong bool) {
	if !s.bottom {
		s.put(id, s.withoutWrapping(e), strong)
	}
}

func (s *State) put(id ident.ID, t Term, strong bool) {
	if !strong {
		if old, exists := s.terms.Get(id.Index()); exists {
			t = s.either(old, s, t)
		}
	}
	s.Set(id, t)
}

// either returns a term for x, or for what y is in other.
func (s *State) either(x Term, other *State, y Term) Term {
	if x.equal(y) {
		return x
	}
	if a := x.bare(); a != nil && a.set != nil {
		return s.other(anything, Lost)
	}
	return s.pool.Leaf(s.rangeOf(x, 0).Join(other.rangeOf(y, 0)), Lost, s.pool.Causes...)
}

// Assume implements value.State.
func (s *State) Assume(cond *value.Expr) {
	if s.bottom {
		return
	}
	t := s.Term(cond)
	if s.pool.Assuming != nil {
		s.pool.Assuming(s, t)
	}
	s.Require(t, true)
}

// Require keeps the executions in which t is not zero, or those in which it is.
func (s *State) Require(t Term, holds bool) { s.require(t, holds, reach) }

// Confine keeps the executions in which t lies in r.
func (s *State) Confine(t Term, r num.Range) { s.confine(t, r, reach) }

// Eval implements value.State.
func (s *State) Eval(e *value.Expr) num.Range {
	switch {
	case s.bottom:
		return num.Range{}
	case e.Op == value.OpAmong:
		return e.Set.Ints
	}
	return s.Range(s.Term(e))
}

// EvalFloat implements value.State.
func (s *State) EvalFloat(e *value.Expr) num.FloatRange {
	return s.members(s.Term(e), ident.Float).Set.Floats
}

// EvalString implements value.State.
func (s *State) EvalString(e *value.Expr) value.Strings {
	return s.members(s.Term(e), ident.String).Set.Strings
}

// Forget implements value.State.
func (s *State) Forget(id ident.ID) { s.terms.Delete(id.Index()) }

// Expand implements value.State. A path has few summaries, and takes their members to be alike.
func (s *State) Expand(to, from ident.ID, strong bool) {
	if t, exists := s.terms.Get(from.Index()); exists {
		s.put(to, t, strong)
	} else if strong {
		s.Forget(to)
	}
}

// Fold implements value.State.
func (s *State) Fold(to, from ident.ID) {
	s.Expand(to, from, false)
	s.Forget(from)
}

// Rename implements value.State.
func (s *State) Rename(to, from ident.ID) {
	if to != from {
		s.Expand(to, from, true)
		s.Forget(from)
	}
}

// Join implements value.State. Only library models join, and what differs is Lost.
func (s *State) Join(other value.State) {
	o := other.(*State)
	switch {
	case o.bottom:
		return
	case s.bottom:
		*s = *o.Copy()
		return
	}
	mine := s.Copy()
	s.terms.Merge(&o.terms, func(d pmap.Difference[Term]) (Term, bool) {
		switch {
		case !d.InRight:
			return d.Left, true
		case !d.InLeft:
			return d.Right, true
		}
		return mine.either(d.Left, o, d.Right), true
	})
	s.facts.Merge(&o.facts, func(d pmap.Difference[*fact]) (*fact, bool) {
		if !d.InLeft || !d.InRight {
			return nil, false
		}
		holes := slices.DeleteFunc(slices.Clone(d.Left.holes), func(n num.Int) bool { return !slices.ContainsFunc(d.Right.holes, n.Equal) })
		return &fact{d.Left.within.Join(d.Right.within), holes}, true
	})
	s.entangled.Merge(&o.entangled, func(pmap.Difference[struct{}]) (struct{}, bool) { return struct{}{}, true })
}

// JoinRelating implements value.State.
func (s *State) JoinRelating(other value.State) { s.Join(other) }

// Widen implements value.State. A path seeks no fixpoint.
func (s *State) Widen(other value.State, _ value.Thresholds) { s.Join(other) }

// Leq implements value.State, and knows of no order.
func (s *State) Leq(value.State) bool { return s.bottom }

// Detach implements value.State. Relations are between atoms, which no identifier owns.
func (s *State) Detach() {}

// LeqAt implements value.State.
func (s *State) LeqAt(id ident.ID, other value.State) bool {
	return s.Eval(value.Var(id)).Leq(other.Eval(value.Var(id)))
}

// CopyAt implements value.State.
func (s *State) CopyAt(id ident.ID, other value.State) {
	s.Set(id, s.pool.Leaf(other.Eval(value.Var(id)), Lost))
}

// Describe implements value.State.
func (s *State) Describe(e *value.Expr) string { return s.Eval(e).String() }
