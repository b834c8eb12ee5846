// Package nonrel turns a lattice of integer values into a value domain that
// keeps one value per identifier (section 7.1 of the paper).
//
// A lattice need not compute: expressions are evaluated on num.Range, and the
// lattice says how much of the result to keep. Booleans, floats and strings
// are tracked the same way whatever the lattice.
package nonrel

import (
	"github.com/sunder/sunder/absint/ident"
	"github.com/sunder/sunder/absint/value"
	"github.com/sunder/sunder/ir/num"
)

// Lattice describes sets of integers by values of type V. None of the sets is empty.
type Lattice[V comparable] interface {
	// Abstract returns the least value that has the members of r.
	Abstract(r num.Range) V
	// Range returns the least range that has the members of v.
	Range(v V) num.Range
	Leq(a, b V) bool
	Join(a, b V) V
	// Widen is a join under which every chain ends. With a finite height, Join will do.
	Widen(old, next V, limits Limits) V
	// Spell writes v for people.
	Spell(v V) string
}

// Enumerator is a Lattice whose values can be sets that no range describes.
// Expressions are then evaluated member by member.
type Enumerator[V comparable] interface {
	Lattice[V]
	// Members lists v, unless it is too large.
	Members(v V) ([]num.Int, bool)
}

// Limits are the widening thresholds of one identifier. The zero Limits has none.
type Limits struct {
	id         ident.ID
	thresholds value.Thresholds
}

// Bounds returns the bounds of old, with each that next exceeds moved to a threshold.
func (l Limits) Bounds(old, next num.Range) (lo, hi num.Int) {
	lo, hi = old.Lo(), old.Hi()
	if next.Lo().Less(lo) {
		if lo = num.NegInf(); l.thresholds != nil && !next.Lo().IsInf() {
			lo = l.thresholds.Below(l.id, next.Lo())
		}
	}
	if hi.Less(next.Hi()) {
		if hi = num.PosInf(); l.thresholds != nil && !next.Hi().IsInf() {
			hi = l.thresholds.Above(l.id, next.Hi())
		}
	}
	return lo, hi
}

// Domain is a non-relational value domain.
type Domain struct {
	newState func() value.State
	boxed    Enumerator[box]
}

// New returns the domain whose integers are described by l.
func New[V comparable](l Lattice[V]) *Domain {
	shared := &rules[V]{Lattice: l}
	shared.enumerator, _ = l.(Enumerator[V])
	_, shared.isRanges = any(l).(Ranges)
	return &Domain{
		newState: func() value.State { return &state[V]{lattice: shared} },
		boxed:    boxed[V]{shared},
	}
}

// NewState returns a reachable state in which no identifier exists.
func (d *Domain) NewState() value.State { return d.newState() }

// rules is a lattice, with what follows from it.
type rules[V comparable] struct {
	Lattice[V]
	enumerator Enumerator[V] // nil for most lattices
	isRanges   bool          // values need no conversion, which the hottest paths make use of
}

func (l *rules[V]) members(v V) ([]num.Int, bool) {
	if l.enumerator == nil {
		return nil, false
	}
	return l.enumerator.Members(v)
}

// restrict returns the part of v that lies in r, and whether there is any.
func (l *rules[V]) restrict(v V, r num.Range) (part V, ok bool) {
	if members, listed := l.members(v); listed {
		for _, n := range members {
			if r.Contains(n) {
				part, ok = l.add(part, ok, num.Single(n)), true
			}
		}
		return part, ok
	}
	if r = l.Range(v).Meet(r); r.IsEmpty() {
		return v, false
	}
	if part = l.Abstract(r); l.Leq(part, v) {
		return part, true
	}
	return v, true
}

// add joins r to v, or starts from r if there is no v yet.
func (l *rules[V]) add(v V, started bool, r num.Range) V {
	if started {
		return l.Join(v, l.Abstract(r))
	}
	return l.Abstract(r)
}
