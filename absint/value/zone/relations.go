package zone

import (
	"slices"

	"github.com/sunder/sunder/absint/ident"
	"github.com/sunder/sunder/absint/value/internal/eval"
	"github.com/sunder/sunder/ir/num"
)

// What is stored. Past these limits relations are lost, which is sound.
const (
	maxRoots     = 3 // in a definition
	maxFactTerms = maxRoots + 1
	maxUsers     = 48 // of a root
	maxFacts     = 8  // about a root
)

// The widths past which a bound on a plain form, or on an odd one, is not worth deriving.
const plainBits, oddBits = 30, 6

// A node has the relations of one identifier: a definition, or else the other two.
type node struct {
	def   *linear         // exact
	users *list[ident.ID] // those whose definitions have this root
	facts *list[*fact]    // canonical, with different forms
}

func (s *state) node(id ident.ID) node {
	n, _ := s.nodes.Get(id.Index())
	return n
}

func (s *state) related(id ident.ID) bool { return s.node(id) != node{} }

func (s *state) setNode(id ident.ID, n node) {
	if n == (node{}) {
		s.nodes.Delete(id.Index())
	} else {
		s.nodes.Set(id.Index(), n)
	}
}

// define makes id, which has no relations, equal to l. That must be exact and over roots.
func (s *state) define(id ident.ID, l *linear) {
	if l.size == 0 {
		s.restrict(id, l.valueFor(zero))
	}
	if l.size == 0 || l.size > maxRoots {
		return
	}
	for _, t := range l.all() {
		if s.node(t.id).users.len() >= maxUsers {
			return
		}
	}
	for _, t := range l.all() {
		root := s.node(t.id)
		root.users = root.users.push(id)
		s.setNode(t.id, root)
	}
	def := *l
	s.setNode(id, node{def: &def})
}

// undefine makes id a root, and returns the definition that it had.
func (s *state) undefine(id ident.ID) *linear {
	def := s.node(id).def
	for _, t := range def.all() {
		root := s.node(t.id)
		root.users = root.users.remove(id)
		s.setNode(t.id, root)
	}
	s.setNode(id, node{})
	return def
}

// stored returns the fact with the form of the canonical f, if there is one.
func (s *state) stored(f *fact) *fact {
	for old := range s.node(f.terms[0].id).facts.all() {
		if old.bits == f.bits && old.form == f.form {
			return old
		}
	}
	return nil
}

// keep records a fact over roots.
func (s *state) keep(f fact) {
	switch f = f.canonical(); {
	case f.size == 0 || f.size > maxFactTerms || f.in.IsEmpty() || f.in.IsTop():
		return
	case f.size == 1:
		if f.bits == 0 {
			s.restrict(f.terms[0].id, f.in)
		}
		return
	}
	if old := s.stored(&f); old != nil {
		if f.in = f.in.Meet(old.in); f.in.IsEmpty() || old.in.Leq(f.in) {
			return
		}
		s.drop(old)
	}
	for _, t := range f.all() {
		if !s.makeRoom(t.id, s.oddness(&f.form)) {
			return
		}
	}
	shared := new(fact)
	*shared = f
	for _, t := range f.all() {
		root := s.node(t.id)
		root.facts = root.facts.push(shared)
		s.setNode(t.id, root)
	}
	s.placeMean(shared)
}

// placeMean orders the mean of two identifiers against both, if f is about one,
// as in a binary search. Plain differences last longer than a fact of three terms.
func (s *state) placeMean(f *fact) {
	if f.size != 3 || f.bits != 0 || f.in.Lo().IsInf() || f.in.Hi().IsInf() {
		return
	}
	for _, middle := range f.all() {
		ends, mean := f.without(middle.id), variable(middle.id)
		if c := ends.terms[0].coef; c != ends.terms[1].coef || int64(middle.coef) != -2*int64(c) {
			continue
		}
		for _, end := range ends.all() {
			gap := mean.equation(end.id)
			gap.in = s.search(&gap.form, maxDetours)
			s.derive(gap)
		}
	}
}

// makeRoom drops the oldest of the oddest facts about id if it has too many,
// unless all are plainer than the newcomer.
func (s *state) makeRoom(id ident.ID, oddness int) bool {
	facts := s.node(id).facts
	if facts.len() < maxFacts {
		return true
	}
	var victim *fact
	for f := range facts.all() {
		if o := s.oddness(&f.form); o >= oddness {
			victim, oddness = f, o
		}
	}
	if victim != nil {
		s.drop(victim)
	}
	return victim != nil
}

// oddness is 0 for the forms that programs are about: the sum or difference of
// two identifiers, each counted in ones or in its own stride.
func (s *state) oddness(f *form) int {
	extra := max(f.size-2, 0)
	if !slices.ContainsFunc(f.all(), func(t term) bool { return abs(int64(t.coef)) != 1 }) {
		return extra
	}
	step := func(t term) int64 { return abs(int64(t.coef)) * min(s.base.IntAt(t.id).Stride(), maxCoef) }
	if first := step(f.terms[0]); slices.ContainsFunc(f.all(), func(t term) bool { return step(t) != first }) {
		return extra + 2
	}
	return extra
}

func (s *state) drop(f *fact) {
	for _, t := range f.all() {
		root := s.node(t.id)
		root.facts = root.facts.remove(f)
		s.setNode(t.id, root)
	}
}

// learn keeps the part of f that the ranges of its roots do not already say.
func (s *state) learn(f fact) {
	if f.size == 0 || f.size > maxFactTerms || f.in.IsTop() {
		return
	}
	known := s.span(&f.form)
	if known.Leq(f.in) {
		return
	}
	f.in = loosen(f.in, !known.Lo().Less(f.in.Lo()), !f.in.Hi().Less(known.Hi()))
	s.keep(f)
}

// derive is learn for a by-product. Large bounds on those mostly echo the
// ranges of other identifiers, and keeping them would crowd out what matters.
func (s *state) derive(f fact) {
	if f = f.canonical(); f.size == 0 {
		return
	}
	limit := plainBits
	if s.oddness(&f.form) > 0 {
		limit = oddBits
	}
	f.in = loosen(f.in, f.in.Lo().BitLen() > limit, f.in.Hi().BitLen() > limit)
	if limit == plainBits || !f.in.IsTop() && !s.span(&f.form).Leq(f.in) && !s.search(&f.form, 0).Leq(f.in) {
		s.learn(f)
	}
}

// loosen removes bounds from r, unless it has one member.
func loosen(r num.Range, lower, upper bool) num.Range {
	if r.Stride() == 0 || !lower && !upper {
		return r
	}
	lo, hi := r.Lo(), r.Hi()
	if lower {
		lo = num.NegInf()
	}
	if upper {
		hi = num.PosInf()
	}
	return withBounds(r, lo, hi)
}

// withBounds is r.WithBounds, which makes no new hole at zero.
func withBounds(r num.Range, lo, hi num.Int) num.Range {
	if r.SkipsZero() {
		return r.WithBounds(lo, hi)
	}
	return r.Congruence().Meet(num.Between(lo, hi))
}

// establish is learn, but an equality becomes a definition.
func (s *state) establish(f fact) {
	f = f.canonical()
	if f.size < 2 || f.size > maxFactTerms || !isSingle(f.in) || !s.definite(&f.form, &noTerms) {
		s.learn(f)
		return
	}
	// Solve for the root that leaves no fraction and has the least to rewrite.
	var id ident.ID
	least := int64(-1)
	for _, t := range f.all() {
		n := s.node(t.id)
		if cost := abs(int64(t.coef))<<10 + int64(n.users.len()+n.facts.len()); least < 0 || cost <= least {
			id, least = t.id, cost
		}
	}
	l := f.solve(id)
	s.unsettled = slices.AppendSeq(append(s.unsettled, id), s.node(id).users.all())
	s.substitute(id, &l)
	s.define(id, &l)
}

// substitute puts the exact by in place of the root id, in all relations.
func (s *state) substitute(id ident.ID, by *linear) {
	n := s.node(id)
	for f := range n.facts.all() {
		s.drop(f)
	}
	defs := make([]*linear, 0, 8)
	for user := range n.users.all() {
		defs = append(defs, s.undefine(user))
	}
	next := len(defs)
	n.users.oldestFirst(func(user ident.ID) {
		next--
		if l, ok := defs[next].replace(id, by); ok {
			s.define(user, &l)
		}
	})
	n.facts.oldestFirst(func(f *fact) {
		if g, ok := f.replace(id, by); ok {
			s.keep(g)
		}
	})
}

// restrict narrows the range of id, where it exists.
func (s *state) restrict(id ident.ID, r num.Range) {
	if s.narrow(id, r) {
		s.unsettled = append(s.unsettled, id)
	}
}

// narrow is restrict for a change that the relatives of id cannot gain from.
func (s *state) narrow(id ident.ID, r num.Range) (changed bool) {
	old := s.base.IntAt(id)
	if old.Leq(r) {
		return false
	}
	if !s.base.Restrict(id, r) {
		s.refuted = s.refuted || !s.isPartial(id)
		return false
	}
	return !old.Leq(s.base.IntAt(id))
}

// span bounds f by the ranges of its identifiers.
func (s *state) span(f *form) num.Range {
	sum := zero
	for i, t := range f.all() {
		if r := times(s.base.IntAt(t.id), int64(t.coef)); i == 0 {
			sum = r
		} else {
			sum = sum.Add(r)
		}
	}
	return sum
}

// solutions returns what the term t of f can be, given the ranges of the other terms.
func (s *state) solutions(f *fact, t term) num.Range {
	rest := f.without(t.id)
	return eval.Unscale(f.in.Sub(s.span(&rest)), num.Of(int64(t.coef)))
}
