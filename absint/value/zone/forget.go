package zone

import "github.com/sunder/sunder/absint/ident"

func (s *state) Forget(id ident.ID) {
	s.release(id)
	s.base.Forget(id)
	s.setPartial(id, false)
}

// release ends the relations of id, and keeps what they say about others. No
// other root stops being one.
func (s *state) release(id ident.ID) {
	switch n := s.node(id); {
	case n.def != nil:
		if s.undefine(id); n.def.size > 1 && !s.isPartial(id) {
			s.derive(n.def.within(s.base.IntAt(id)))
		}
	case n.users != nil:
		s.pivot(id, n.users)
	case n.facts != nil:
		s.project(id, n.facts)
	}
}

// discard ends the relations of id without a trace.
func (s *state) discard(id ident.ID) {
	n := s.node(id)
	for user := range n.users.all() {
		s.undefine(user)
	}
	for f := range n.facts.all() {
		s.drop(f)
	}
}

// pivot lets a user of the root id take its place.
func (s *state) pivot(id ident.ID, users *list[ident.ID]) {
	var heir ident.ID
	least := 0
	for user := range users.all() {
		cost := s.node(user).def.size
		if s.isPartial(user) {
			cost += maxRoots
		}
		if heir == 0 || cost < least {
			heir, least = user, cost
		}
	}
	equation := s.undefine(heir).equation(heir)
	by := equation.solve(id)
	var demoted []fact
	if s.isPartial(heir) {
		// The other users may exist where the heir does not, so it cannot define them.
		for user := range s.node(id).users.all() {
			demoted = append(demoted, s.undefine(user).equation(user))
		}
	}
	s.substitute(id, &by)
	for i := range demoted {
		if f, ok := demoted[i].replace(id, &by); ok {
			s.keep(f)
		}
	}
	if by.size > 1 {
		s.derive(by.within(s.base.IntAt(id)))
	}
}

// project eliminates a root that has only facts, in the way of Fourier and Motzkin.
func (s *state) project(id ident.ID, facts *list[*fact]) {
	s.discard(id)
	own := fact{form: formOf(id), in: s.base.IntAt(id)}
	for at := facts; at != nil && !s.isPartial(id); at = at.next {
		if at.item.size > 2 {
			s.cancel(id, at.item, &own)
		}
		for other := range at.next.all() {
			if s.oddness(&at.item.form) == 0 || s.oddness(&other.form) == 0 { // or coefficients would grow
				s.cancel(id, at.item, other)
			}
		}
	}
}

// cancel derives from f and g a fact without id.
func (s *state) cancel(id ident.ID, f, g *fact) {
	m, k := cancelling(f.coef(id), g.coef(id))
	sum, ok := combine(m, &f.form, k, &g.form)
	if ok && f.bits == 0 && g.bits == 0 && sum.size <= maxRoots && s.definite(&f.form, &sum) && s.definite(&g.form, &sum) {
		s.derive(fact{form: sum, in: times(f.in, m).Add(times(g.in, k))})
	}
}
