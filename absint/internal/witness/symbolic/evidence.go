package symbolic

import (
	"github.com/sunder/sunder/absint/value"
	"github.com/sunder/sunder/ir/num"
)

// Breach says what can make a condition false that the path does not decide.
type Breach uint8

// The breaches, from the weakest.
const (
	NoBreach    Breach = iota // nothing that is known
	ByGuard                   // a test of the one number in it lets exactly one bad value through
	ByCharacter               // a byte of a text is negative
	ByInput                   // free input
)

// BreachOf says why some execution of the path makes a comparison false.
func (s *State) BreachOf(condition Term) Breach {
	parts := condition.parts()
	if len(parts) != 1 || parts[0].atom.op != value.OpLe && parts[0].atom.op != value.OpEq {
		return NoBreach
	}
	broken := s.Copy()
	if broken.Require(condition, false); broken.bottom {
		return NoBreach
	}
	compared := parts[0].atom.x
	if s.isFree(compared, reach) {
		return ByInput
	}
	if len(compared.parts()) != 1 {
		return NoBreach
	}
	a := compared.parts()[0].atom
	all, bad := s.rangeOfAtom(a, reach), broken.rangeOfAtom(a, reach)
	_, single := bad.Singleton()
	if a.op == value.OpWrap && a.x.bare() != nil {
		a = a.x.bare()
	}
	_, entangled := s.entangled.Get(a.id)
	related, _ := s.relatives.Get(a.id)
	switch {
	case entangled || related != nil || a.op != value.OpVar || a.source == Lost || parts[0].atom.op != value.OpLe:
	case a.character && bad.Lo().Equal(num.Of(-128)) && bad.Hi().Sign() < 0:
		return ByCharacter
	case single && bad.Hi().Equal(all.Hi()) && all.Hi().Less(a.bounds.Hi()) && all.Lo().Less(all.Hi()):
		return ByGuard
	}
	return NoBreach
}

// isFree reports whether input can give t each value that the facts allow.
func (s *State) isFree(t Term, depth int) bool {
	if t.Source() > Input {
		return false
	}
	for _, part := range t.parts() {
		a := part.atom
		_, entangled := s.entangled.Get(a.id)
		// A test of a derived atom entangles its operands, and leaves the atom itself free.
		if _, tested := s.facts.Get(a.alone.id); entangled || !tested && !s.isFree(a.x, depth) {
			return false
		}
		if a.op != value.OpVar && len(t.parts()) > 1 {
			return false
		}
		for list, _ := s.relatives.Get(a.id); list != nil && depth > 0; list = list.next {
			if len(list.sum.parts) > 1 && !s.isFree(Term{sum: list.sum}, depth-1) {
				return false
			}
		}
	}
	return true
}
