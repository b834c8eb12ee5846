package zone

import (
	"slices"

	"github.com/sunder/sunder/absint/ident"
	"github.com/sunder/sunder/absint/value/internal/eval"
	"github.com/sunder/sunder/ir/num"
)

// How many rewritings of a query are rewritten further: any that come up, and
// after those only shortcuts, which have fewer terms than their source.
const (
	maxDetours   = 8
	maxShortcuts = 3
	maxGrown     = 2 // among the first kind, those with more terms than their source
)

// resolveVar returns an Int identifier of that range in terms of roots that are not constant.
func (s *state) resolveVar(id ident.ID, r num.Range) linear {
	if isSingle(r) {
		return among(r)
	}
	def := s.node(id).def
	if def == nil {
		return variable(id)
	}
	l := *def
	for _, t := range def.all() {
		if root := s.base.IntAt(t.id); isSingle(root) {
			l.form, l.slack = l.without(t.id), l.slack.Add(times(root, int64(t.coef)))
		}
	}
	return l
}

// resolve is resolveVar for a whole form. The result is exact.
func (s *state) resolve(f *form) (sum linear, ok bool) {
	if !slices.ContainsFunc(f.all(), func(t term) bool { return s.node(t.id).def != nil || isSingle(s.base.IntAt(t.id)) }) {
		return linear{*f, zero, 1}, true
	}
	sum = among(zero)
	for _, t := range f.all() {
		l := s.resolveVar(t.id, s.base.IntAt(t.id))
		if sum, ok = sum.plus(int64(t.coef), &l); !ok {
			return sum, false
		}
	}
	return sum, true
}

// bound returns what l, which is over roots, can be where its identifiers exist.
func (s *state) bound(l *linear) num.Range { return l.valueFor(s.search(&l.form, maxDetours)) }

// boundAny bounds any form, with that many detours. It is empty if the state
// lacks one of the identifiers.
func (s *state) boundAny(f *form, detours int) num.Range {
	plain := true
	for _, t := range f.all() {
		if !s.base.Has(t.id) {
			return num.Range{}
		}
		plain = plain && s.node(t.id).def == nil
	}
	if plain {
		return s.search(f, detours)
	}
	r := s.span(f)
	if l, ok := s.resolve(f); ok && !isSingle(r) {
		return r.Meet(l.valueFor(s.search(&l.form, detours)))
	}
	return r
}

// A query rewrites its goal by subtracting facts, breadth first. Each
// rewriting equals the goal, so the ranges of its roots bound that too.
type query struct {
	*state
	best     num.Range
	queue    [1 + maxDetours + maxShortcuts]rewriting // the goal comes first
	size     int
	capacity int
	grown    int
}

// A rewriting is m times its parent, plus k times a fact. With its slack, it is
// den times the goal. Most lead nowhere, so the slack is computed on demand.
type rewriting struct {
	form
	den, m, k int64
	parent    int
	in        num.Range // of the fact
}

func (q *query) slack(r *rewriting) num.Range {
	own := times(r.in, -r.k)
	if r.parent == 0 {
		return own
	}
	return own.Add(times(q.slack(&q.queue[r.parent]), r.m))
}

// search bounds a form over roots, where its identifiers exist.
func (s *state) search(goal *form, detours int) num.Range {
	if goal.size < 2 || !s.mayConnect(goal) {
		return s.span(goal)
	}
	return s.explore(goal, detours)
}

// mayConnect reports whether two roots of f have facts, or are parts of sums.
func (s *state) mayConnect(f *form) bool {
	ends := 0
	for _, t := range f.all() {
		n := s.node(t.id)
		linked := n.facts != nil
		for at := n.users; at != nil && !linked; at = at.next {
			linked = s.node(at.item).def.size > 1
		}
		if linked {
			ends++
		}
	}
	return ends > 1
}

func (s *state) explore(goal *form, detours int) num.Range {
	q := query{state: s, best: s.span(goal), size: 1, capacity: 1 + detours}
	q.queue[0].form, q.queue[0].den = *goal, 1
	for i := 0; i < q.size && q.best.Stride() != 0; i++ {
		q.rewrite(i)
	}
	return q.best
}

func (q *query) rewrite(at int) {
	l := &q.queue[at]
	*q.searches++
	for _, t := range l.all() {
		n := q.node(t.id)
		for f := n.facts; f != nil; f = f.next {
			if f.item.bits == 0 {
				q.subtract(at, t.id, f.item, max(l.size, maxRoots))
			}
		}
		// The range of a sum is a fact about its roots.
		for user := n.users; user != nil; user = user.next {
			if def := q.node(user.item).def; def.size > 1 && shared(&def.form, &l.form) > 1 && !q.isPartial(user.item) {
				if f := def.within(q.base.IntAt(user.item)); !q.span(&f.form).Leq(f.in) {
					q.subtract(at, t.id, &f, l.size-1)
				}
			}
		}
	}
}

func shared(f, g *form) (count int) {
	for _, t := range f.all() {
		if g.coef(t.id) != 0 {
			count++
		}
	}
	return count
}

// subtract cancels id in a rewriting with a multiple of f, if that leaves at most limit terms.
func (q *query) subtract(at int, id ident.ID, f *fact, limit int) {
	l := &q.queue[at]
	// Ranges are kept up to date with each fact, so one that has a single term of
	// l tells nothing at once. It can only lead to one that has more.
	direct := shared(&f.form, &l.form) > 1
	if !direct && q.size >= q.capacity {
		return
	}
	m, k := cancelling(l.coef(id), f.coef(id))
	for _, t := range l.all() {
		if direct && t.id < id && m*int64(t.coef)+k*f.coef(t.id) == 0 {
			return // done when that term was cancelled
		}
	}
	sum, ok := combine(m, &l.form, k, &f.form)
	if !ok || sum.size > limit || m*l.den > maxCoef || !q.definite(&f.form, &q.queue[0].form) {
		return
	}
	next := rewriting{sum, m * l.den, m, k, at, f.in}
	for i := range q.size {
		old := &q.queue[i]
		if old.form == sum && (i == 0 || i == l.parent || !direct || old.den == next.den && q.slack(old).Leq(q.slack(&next))) {
			return
		}
	}
	if direct {
		if slack := q.slack(&next); !slack.IsTop() {
			q.best = q.best.Meet(eval.Unscale(q.span(&sum).Add(slack), num.Of(next.den)))
		}
	}
	shortcut := sum.size < l.size && q.capacity > 1 && q.size < len(q.queue)
	if sum.size > l.size {
		if q.grown++; q.grown > maxGrown {
			return
		}
	}
	if sum.size > 1 && (q.size < q.capacity || shortcut) {
		q.queue[q.size] = next
		q.size++
	}
}
