package nonrel

import "github.com/sunder/sunder/ir/num"

// Ranges is the lattice of num.Range itself: intervals, congruences and "not
// zero" in one value, at much less cost than their Product. A coarser lattice
// can embed it and replace the methods that differ.
type Ranges struct{}

// Abstract returns r.
func (Ranges) Abstract(r num.Range) num.Range { return r }

// Range returns r.
func (Ranges) Range(r num.Range) num.Range { return r }

// Leq reports whether a is a subset of b.
func (Ranges) Leq(a, b num.Range) bool { return a.Leq(b) }

// Join returns the least range with the members of both.
func (Ranges) Join(a, b num.Range) num.Range { return a.Join(b) }

// Widen joins the strides, and moves growing bounds to the limits.
func (Ranges) Widen(old, next num.Range, limits Limits) num.Range {
	return old.Join(next).WithBounds(limits.Bounds(old, next))
}

// Spell writes "top" for all integers, and otherwise what r.String does.
func (Ranges) Spell(r num.Range) string {
	if r.IsTop() {
		return "top"
	}
	return r.String()
}
