package zone

import (
	"slices"

	"github.com/sunder/sunder/absint/ident"
	"github.com/sunder/sunder/absint/internal/pmap"
	"github.com/sunder/sunder/absint/value"
	"github.com/sunder/sunder/ir/num"
)

const (
	// maxOpenWidenings is how many widenings in a row may add relations. Later
	// ones only drop them, so every chain ends.
	maxOpenWidenings = 12
	// Past maxFew changes, a join away from a loop head merges unrelated work,
	// and an equality between its constants is chance.
	maxFew = 6
)

// An effort says how hard a merge looks for relations.
type effort struct {
	atHead     bool
	widening   bool
	detours    int // in each search
	candidates int
}

var (
	plainJoin = effort{candidates: 12}
	headJoin  = effort{atHead: true, detours: 4, candidates: 32}
	widening  = effort{atHead: true, widening: true, detours: 4, candidates: 32}
)

// A merge builds the join of two states in result. It keeps the relations of
// the left that hold on the right, finds the equalities common to both, and
// then bounds candidate forms on both sides.
type merge struct {
	result, left, right *state
	effort

	changed   []ident.ID // Int identifiers that surely exist, and differ in range or definition
	proposals []form
	tried     []form
}

func (s *state) Join(other value.State) { s.join(other, plainJoin) }

func (s *state) JoinRelating(other value.State) { s.join(other, headJoin) }

func (s *state) join(other value.State, e effort) {
	if m := s.startMerge(other.(*state), e); m != nil {
		s.base.Join(m.right.base)
		m.run()
	}
}

func (s *state) Widen(other value.State, limits value.Thresholds) {
	if m := s.startMerge(other.(*state), widening); m != nil {
		s.base.Widen(m.right.base, limits)
		s.widenings++
		m.run()
	}
}

// startMerge returns nil if a side is unreachable, and then the work is done.
func (s *state) startMerge(o *state, e effort) *merge {
	if o.IsBottom() || o == s {
		return nil
	}
	if s.IsBottom() {
		*s = *o.clone()
		return nil
	}
	return &merge{result: s, left: s.clone(), right: o, effort: e}
}

func (m *merge) run() {
	s := m.result
	m.mergeExistence()
	m.dropDoubts()
	if m.widening && s.widenings > maxOpenWidenings {
		s.unsettled = nil
		return
	}
	m.adoptRight()
	m.findEqualities()
	for i := 0; i < len(m.proposals); i++ { // trying one may add another
		m.try(m.proposals[i], m.widening)
	}
	if m.atHead {
		m.tryPairs()
	}
	s.rivals.addAll(&m.right.rivals)
	// Ranges are narrowed later, on the copy that goes on, or a widening would be undone at once.
	s.unsettled = append(s.unsettled, m.right.unsettled...)
	if m.widening {
		s.unsettled = slices.DeleteFunc(append(m.changed, s.unsettled...), func(id ident.ID) bool { return !s.related(id) })
	}
	s.unsettled = s.unsettled[:min(len(s.unsettled), maxSettleSteps/2)]
}

func (m *merge) mergeExistence() {
	s := m.result
	s.partial.Merge(&m.right.partial, func(pmap.Difference[struct{}]) (struct{}, bool) { return struct{}{}, true })
	m.left.base.Changes(m.right.base, func(id ident.ID, here, there bool) bool {
		if here != there {
			s.setPartial(id, true)
		}
		m.noteChange(id)
		return true
	})
}

func (m *merge) noteChange(id ident.ID) {
	if id.Sort() == ident.Int && !m.result.isPartial(id) {
		m.changed = append(m.changed, id)
	}
}

func (m *merge) propose(f *form) {
	if len(m.proposals) < m.candidates {
		m.proposals = append(m.proposals, *f)
	}
}

// dropDoubts leaves in the result only relations that hold on both sides.
func (m *merge) dropDoubts() {
	m.right.doubts(m.left, m.detours, func(id ident.ID) bool {
		m.result.undefine(id)
		m.proposeDefinition(m.left, id)
		return true
	}, func(f *fact) bool {
		m.result.drop(f)
		m.propose(&f.form)
		return true
	})
}

// proposeDefinition looks for what remains of a definition on one side: bounds
// on its two halves, and the facts that id had from its root.
func (m *merge) proposeDefinition(side *state, id ident.ID) {
	def := side.node(id).def
	equation := def.equation(id)
	m.noteChange(id)
	m.propose(&equation.form)
	if def.size > 1 || len(m.proposals) >= m.candidates {
		return
	}
	root := def.terms[0].id
	by := equation.solve(root)
	for f := range side.node(root).facts.all() {
		if g, ok := f.replace(root, &by); ok {
			m.propose(&g.form)
		}
	}
}

// adoptRight takes up the relations that only the right side has.
func (m *merge) adoptRight() {
	s := m.result
	var facts []*fact
	known := s.nodes.Clone()
	known.Diff(&m.right.nodes, func(d pmap.Difference[node]) bool {
		id := ident.New(d.Key, ident.Int)
		if def := d.Right.def; def != nil && (d.Left.def == nil || *d.Left.def != *def) && !m.adoptDefinition(id, def) {
			m.proposeDefinition(m.right, id)
		}
		for f := range d.Right.facts.all() {
			if f.terms[0].id == id {
				facts = append(facts, f)
			}
		}
		return true
	})
	for _, f := range facts {
		switch own := s.stored(f); {
		case own != nil && own.in.Leq(f.in):
		case f.bits == 0:
			m.propose(&f.form)
		case m.left.entails(f, 0) && !slices.ContainsFunc(f.all(), func(t term) bool { return s.node(t.id).def != nil }):
			s.keep(*f)
		}
	}
}

func (m *merge) adoptDefinition(id ident.ID, def *linear) bool {
	s := m.result
	if s.related(id) || !m.left.entailsDefinition(id, def) {
		return false
	}
	l, ok := s.resolve(&def.form)
	if l.slack = l.slack.Add(times(def.slack, l.den)); ok {
		if l, ok = l.over(def.den); ok {
			s.define(id, &l)
		}
	}
	return ok
}

// try bounds a form on both sides and records the outcome. If loosely is set,
// a bound that the sides do not agree on moves to a threshold.
func (m *merge) try(candidate form, loosely bool) {
	l, ok := m.result.resolve(&candidate)
	if !ok || l.size < 2 || l.size > maxFactTerms {
		return
	}
	f := fact{form: l.form, in: zero}.canonical()
	if slices.Contains(m.tried, f.form) {
		return
	}
	m.tried = append(m.tried, f.form)
	if !m.atHead && m.result.oddness(&f.form) > 1 && (m.left.stored(&f) == nil || m.right.stored(&f) == nil) && m.result.definite(&f.form, &noTerms) {
		return // mostly a by-product of one side
	}
	left, right := m.boundOn(m.left, &f), m.boundOn(m.right, &f)
	if f.in = left.Join(right); f.in.IsEmpty() || f.in.IsTop() {
		return
	}
	if m.atHead && f.size < maxRoots && m.left.stored(&f) != nil {
		m.proposeDrift(&f.form, left, right)
	}
	if loosely && !left.IsEmpty() && !right.IsEmpty() {
		f.in = m.extrapolate(f.in, left, right)
	}
	if isSingle(f.in) || m.left.stored(&f) != nil && m.right.stored(&f) != nil {
		m.result.establish(f)
	} else {
		m.result.derive(f)
	}
}

func (m *merge) boundOn(side *state, f *fact) num.Range {
	if own := side.stored(f); own != nil && !m.atHead {
		return own.in
	}
	return side.boundAny(&f.form, m.detours)
}

// extrapolate moves the unstable bounds of the join of left and right to -1, 0, 1 or infinity.
func (m *merge) extrapolate(both, left, right num.Range) num.Range {
	lo, hi := both.Lo(), both.Hi()
	if !lo.Equal(left.Lo()) || !m.widening && !lo.Equal(right.Lo()) {
		lo = threshold(lo.Neg()).Neg()
	}
	if !hi.Equal(left.Hi()) || !m.widening && !hi.Equal(right.Hi()) {
		hi = threshold(hi)
	}
	return withBounds(both, lo, hi)
}

func threshold(n num.Int) num.Int {
	if num.Of(1).Less(n) {
		return num.PosInf()
	}
	return num.Max(n, num.Of(-1))
}
