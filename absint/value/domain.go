// Package value is the interface of the value half of a state (section 6.3 of
// the paper). A value domain sees identifiers and expressions over mathematical
// integers, booleans, floats and strings, and never a points-to set.
package value

import (
	"github.com/sunder/sunder/absint/ident"
	"github.com/sunder/sunder/ir/num"
)

// Domain makes states. Goroutines share a Domain, and never a State.
type Domain interface {
	// NewState returns a reachable state in which no identifier exists.
	NewState() State
}

// State describes a set of partial maps from identifiers to values.
//
// An identifier exists from its first assignment. One that the state does not
// have exists in none of the maps, so a join keeps the value from the side that
// has it. After such a join it exists in only some of the maps: its value and
// its relations hold where it exists, and say nothing about the other maps.
//
// Methods change the receiver, and never what an argument describes. Arguments
// are states of the same Domain.
type State interface {
	// Clone returns an independent copy, in constant time.
	Clone() State
	IsBottom() bool
	Leq(other State) bool
	Join(other State)
	// JoinRelating is a Join that may take longer, to look for new relations. It is used around loops, and elsewhere within a budget.
	JoinRelating(other State)
	// Widen is a join under which every chain ends. other need not be above the receiver.
	Widen(other State, limits Thresholds)

	// Assign gives id the value of e, which may mention id. A weak assignment
	// also keeps the old value, if there is one. In a map that lacks an
	// identifier of e, id ends up not existing (or, if weak, unchanged).
	Assign(id ident.ID, e *Expr, strong bool)
	// Assume keeps the maps in which cond holds. The caller knows that the
	// identifiers in cond exist in the maps that matter.
	Assume(cond *Expr)
	// Eval bounds an Int or Bool expression over the maps in which its
	// identifiers exist. One that the state does not have counts as any value.
	Eval(e *Expr) num.Range
	EvalFloat(e *Expr) num.FloatRange
	EvalString(e *Expr) Strings

	// Forget ends the existence of id.
	Forget(id ident.ID)
	// Expand gives to any one value of summary from, unrelated to from itself.
	// A weak expansion also keeps the old value of to. If the state does not have
	// from, a strong expansion forgets to and a weak one does nothing.
	Expand(to, from ident.ID, strong bool)
	// Fold adds the value of from to summary to, and forgets from.
	Fold(to, from ident.ID)
	// Rename moves from, with its relations, to to, whose old value is lost.
	Rename(to, from ident.ID)

	// Detach drops all relations, so that LeqAt and CopyAt tell the whole truth.
	Detach()
	// LeqAt compares the values of one identifier, leaving relations aside.
	LeqAt(id ident.ID, other State) bool
	// CopyAt makes id as it is in other, with no relations.
	CopyAt(id ident.ID, other State)

	// Describe spells the value of e for people, such as "+", "[1, 3]" or "true".
	Describe(e *Expr) string
}

// Thresholds says where widening should stop. For each identifier, the answers
// come from a finite set.
type Thresholds interface {
	// Above returns a number that is at least n, or +inf.
	Above(id ident.ID, n num.Int) num.Int
	// Below returns a number that is at most n, or -inf.
	Below(id ident.ID, n num.Int) num.Int
}

// Strings is a set of strings: the selector of a computed field access.
type Strings struct {
	Any   bool
	Known []string // sorted; unused when Any
}
