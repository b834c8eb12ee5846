// Package product is the smash product of a value domain and a memory domain
// (section 6.1 of the paper), and the substitutions that keep the two in step.
package product

import (
	"github.com/sunder/sunder/absint/memory"
	"github.com/sunder/sunder/absint/value"
)

// State is an abstract state. It is bottom as soon as either half is.
type State struct {
	Values value.State
	Memory memory.State
	Trace  Trace
	killed bool
}

// Clone returns an independent copy in constant time.
func (s *State) Clone() *State {
	return &State{s.Values.Clone(), s.Memory.Clone(), s.Trace, s.killed}
}

// Kill makes s bottom, when the memory half has no execution left.
func (s *State) Kill() { s.killed = true }

// IsBottom reports whether no execution is in s.
func (s *State) IsBottom() bool { return s.killed || s.Values.IsBottom() }

// Join adds the executions of other.
func (s *State) Join(other *State) { s.join(other, value.State.Join) }

// JoinRelating is a Join that also looks for relations that neither side has recorded.
func (s *State) JoinRelating(other *State) { s.join(other, value.State.JoinRelating) }

func (s *State) join(other *State, joinValues func(value.State, value.State)) {
	switch {
	case other.IsBottom():
	case s.IsBottom():
		*s = *other.Clone()
	default:
		theirs, _ := s.joinMemory(other, memory.Meeting{})
		joinValues(s.Values, theirs)
	}
}

// Widening says how Absorb makes a chain end.
type Widening struct {
	Values bool
	Limits value.Thresholds
	// Memory gives up on blocks whose cut into cells keeps changing.
	Memory bool
}

// Absorb joins or widens s with other, and reports whether s already covered it. Neither is bottom.
func (s *State) Absorb(other *State, w Widening) (covered bool) {
	theirs, grew := s.joinMemory(other, memory.Meeting{Widen: w.Memory})
	if !grew && theirs.Leq(s.Values) {
		return true
	}
	if w.Values {
		s.Values.Widen(theirs, w.Limits)
	} else {
		s.Values.JoinRelating(theirs)
	}
	return false
}

// Leq reports whether other is known to cover s.
func (s *State) Leq(other *State) bool {
	if s.IsBottom() || other.IsBottom() {
		return s.IsBottom()
	}
	above := other.Clone()
	mine, grew := above.joinMemory(s, memory.Meeting{})
	return !grew && mine.Leq(above.Values)
}

// joinMemory joins the memory halves, and returns other's value half in the identifiers of the result.
func (s *State) joinMemory(other *State, how memory.Meeting) (theirs value.State, grew bool) {
	var left, right memory.Sub
	grew = s.Memory.Join(other.Memory, how, &left, &right)
	grew = s.Trace.Absorb(other.Trace, how.Widen) || grew
	ApplySub(s.Values, left, nil)
	if theirs = other.Values; len(right) > 0 {
		theirs = theirs.Clone()
		ApplySub(theirs, right, nil)
	}
	return theirs, grew
}
