package zone

import (
	"github.com/sunder/sunder/absint/ident"
	"github.com/sunder/sunder/absint/internal/pmap"
	"github.com/sunder/sunder/absint/value"
)

// Leq may miss an inclusion whose proof takes a longer search than a query makes.
func (s *state) Leq(other value.State) bool {
	o := other.(*state)
	if s.IsBottom() {
		return true
	}
	return s.base.Leq(o.base) &&
		s.base.Changes(o.base, func(id ident.ID, here, _ bool) bool { return here || o.isPartial(id) }) &&
		s.partial.Diff(&o.partial, func(d pmap.Difference[struct{}]) bool { return d.InRight }) &&
		s.doubts(o, maxDetours, func(ident.ID) bool { return false }, func(*fact) bool { return false })
}

// doubts visits the definitions and the facts of o that s cannot show to hold
// in itself, until a visit returns false. It reports whether it got to the end.
func (s *state) doubts(o *state, detours int, definition func(ident.ID) bool, other func(*fact) bool) bool {
	return s.nodes.Diff(&o.nodes, func(d pmap.Difference[node]) bool {
		id := ident.New(d.Key, ident.Int)
		if def := d.Right.def; def != nil {
			return s.entailsDefinition(id, def) || definition(id)
		}
		for f := range d.Right.facts.all() {
			if f.terms[0].id == id && !s.entails(f, detours) && !other(f) {
				return false
			}
		}
		return true
	})
}

func (s *state) entailsDefinition(id ident.ID, def *linear) bool {
	own := s.node(id).def
	if own == def || !s.base.Has(id) {
		return true
	}
	for _, t := range def.all() {
		if !s.surelyHas(t.id) && (own == nil || own.coef(t.id) == 0) {
			return false
		}
	}
	equation := def.equation(id)
	return own != nil && *own == *def || s.boundAny(&equation.form, 0).Leq(equation.in)
}

func (s *state) entails(f *fact, detours int) bool {
	if own := s.stored(f); own != nil && (own.in.Leq(f.in) || detours == 0) {
		return own.in.Leq(f.in)
	}
	r := s.boundAny(&f.form, detours)
	if f.bits != 0 {
		return r.Wrap(f.bits, false).Leq(f.in.Wrap(f.bits, false))
	}
	return r.Leq(f.in)
}
