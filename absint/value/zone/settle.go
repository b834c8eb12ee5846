package zone

import (
	"github.com/sunder/sunder/absint/ident"
	"github.com/sunder/sunder/absint/value/internal/eval"
	"github.com/sunder/sunder/ir/num"
)

const maxSettleSteps = 32

// settle passes narrowed ranges on, so that the range of an identifier can be read without a search.
func (s *state) settle() {
	for i := 0; i < min(len(s.unsettled), maxSettleSteps); i++ {
		s.spread(s.unsettled[i])
	}
	s.unsettled = s.unsettled[:0]
}

func (s *state) spread(id ident.ID) {
	n := s.node(id)
	if n.def != nil {
		s.align(id, n.def)
		if n.def.size > 1 { // a sum can narrow without its roots, and its copies must follow
			s.unsettled = append(s.unsettled, n.def.terms[0].id)
		}
		return
	}
	for user := range n.users.all() {
		s.align(user, s.node(user).def)
	}
	for f := range n.facts.all() {
		if f.bits == 0 {
			s.tighten(f)
		} else {
			s.tightenModulo(f)
		}
	}
}

// align narrows id by its definition, and the roots of that by id.
func (s *state) align(id ident.ID, def *linear) {
	fromRoots := def.valueFor(s.search(&def.form, 0))
	s.narrow(id, fromRoots)
	if r := s.base.IntAt(id); !fromRoots.Leq(r) && !s.isPartial(id) {
		f := def.within(r)
		s.tighten(&f)
	}
}

// informs reports whether f says anything about the term t wherever that exists.
func (s *state) informs(f *fact, t term) bool {
	own := formOf(t.id)
	return s.definite(&f.form, &own)
}

// tighten narrows the range of each identifier of f by the others.
func (s *state) tighten(f *fact) {
	for _, t := range f.all() {
		if s.informs(f, t) {
			s.restrict(t.id, s.solutions(f, t))
		}
	}
}

// tightenModulo is tighten for a fact about wrapping. Once the ranges leave
// only one window, it becomes a plain equality.
func (s *state) tightenModulo(f *fact) {
	for _, t := range f.all() {
		if abs(int64(t.coef)) == 1 && s.informs(f, t) {
			s.restrict(t.id, congruent(s.base.IntAt(t.id), s.solutions(f, t), f.bits))
		}
	}
	if in := congruent(s.span(&f.form), f.in, f.bits); isSingle(in) {
		s.drop(f)
		if l, ok := s.resolve(&f.form); ok && s.definite(&f.form, &l.form) {
			s.establish(l.within(in))
		}
	}
}

// congruent narrows x to the members that equal a member of y modulo 2^bits.
func congruent(x, y num.Range, bits uint16) num.Range {
	for _, unsigned := range [2]bool{false, true} {
		x = eval.Unwrap(x, y.Wrap(bits, unsigned), bits, unsigned)
	}
	return x
}
