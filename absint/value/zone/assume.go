package zone

import (
	"github.com/sunder/sunder/absint/ident"
	"github.com/sunder/sunder/absint/value"
	"github.com/sunder/sunder/absint/value/internal/eval"
	"github.com/sunder/sunder/ir/num"
)

func (s *state) Eval(e *value.Expr) num.Range {
	r := s.base.Eval(e)
	if e.X == nil || r.IsEmpty() {
		return r
	}
	if comparesInts(e) {
		s.noteRivals(e)
	}
	if isSingle(r) || countVars(e) < 2 {
		return r
	}
	if both := r.Meet(s.evalRelated(e)); !both.IsEmpty() {
		return both
	}
	return r
}

func comparesInts(e *value.Expr) bool { return eval.IsComparison(e.Op) && e.X.Sort <= ident.Bool }

func countVars(e *value.Expr) (count int) {
	eval.Vars(e, func(ident.ID) { count++ })
	return count
}

func (s *state) evalRelated(e *value.Expr) num.Range {
	switch {
	case e.Sort == ident.Int:
		x := s.linearize(e)
		s.sharpen(&x)
		return x.r
	case e.Op == value.OpNot:
		return eval.Compare(value.OpEq, s.Eval(e.X), zero)
	case comparesInts(e):
		gap := s.gap(s.linearize(e.X), s.linearize(e.Y))
		return eval.Compare(e.Op, gap.r, zero)
	case e.X.Sort == ident.Bool:
		return eval.Binary(e.Op, s.Eval(e.X), s.Eval(e.Y))
	}
	return num.Top()
}

func (s *state) gap(x, y estimate) estimate {
	gap := s.apply(value.OpSub, &x, &y)
	s.sharpen(&gap)
	return gap
}

func (s *state) Assume(cond *value.Expr) {
	if !s.partial.IsEmpty() {
		eval.Vars(cond, s.confirm)
	}
	if n, ok := s.base.Constant(cond); ok {
		if n.IsZero() {
			s.makeBottom()
		}
		return
	}
	s.refuted = false
	s.settle()
	if s.assumeRanges(cond); !s.IsBottom() {
		s.relate(cond, true)
		s.settle()
	}
	if s.refuted || s.IsBottom() {
		s.makeBottom()
	}
}

// assumeRanges assumes cond in the base state, and notes the related identifiers that this narrows.
func (s *state) assumeRanges(cond *value.Expr) {
	type snapshot struct {
		id ident.ID
		r  num.Range
	}
	before := make([]snapshot, 0, 4)
	eval.Vars(cond, func(id ident.ID) {
		if s.related(id) {
			before = append(before, snapshot{id, s.base.IntAt(id)})
		}
	})
	s.base.Assume(cond)
	for i := range before {
		if id := before[i].id; s.base.IntAt(id) != before[i].r {
			s.unsettled = append(s.unsettled, id)
		}
	}
}

// confirm records that id exists in every map.
func (s *state) confirm(id ident.ID) {
	if !s.isPartial(id) {
		return
	}
	s.setPartial(id, false)
	if s.related(id) {
		s.unsettled = append(s.unsettled, id)
	}
	if def := s.node(id).def; def != nil {
		for _, t := range def.all() {
			s.confirm(t.id)
		}
	}
}

// relate adds to the relations that cond has that outcome. The base state knows it already.
func (s *state) relate(cond *value.Expr, holds bool) {
	logic := cond.Sort == ident.Bool && (cond.Op == value.OpAnd || cond.Op == value.OpOr)
	switch {
	case cond.Op == value.OpNot:
		s.relate(cond.X, !holds)
	case logic && (cond.Op == value.OpAnd) == holds:
		s.relate(cond.X, holds)
		s.settle()
		s.relate(cond.Y, holds)
	case logic:
		s.either(outcome(cond.X, holds), outcome(cond.Y, holds))
	case comparesInts(cond):
		s.compare(cond, holds)
	}
}

func outcome(cond *value.Expr, holds bool) *value.Expr {
	if holds {
		return cond
	}
	return value.Not(cond)
}

func (s *state) either(a, b *value.Expr) {
	refuted, other := s.refuted, s.clone()
	s.Assume(a)
	other.Assume(b)
	s.Join(other)
	s.refuted = refuted
}

func (s *state) compare(e *value.Expr, holds bool) {
	s.noteRivals(e)
	x, y := s.linearize(e.X), s.linearize(e.Y)
	if x.size == 0 && isHuge(x.r) || y.size == 0 && isHuge(y.r) {
		return // a check for overflow, for which ranges are enough
	}
	gap := s.gap(x, y)
	allowed := gap.r.Meet(eval.Gap(e.Op, holds))
	if allowed.IsEmpty() {
		s.refuted = true
		return
	}
	f := gap.within(allowed)
	s.tighten(&f)
	if f.size > 1 {
		s.establish(f)
		s.unsettled = append(s.unsettled, f.terms[0].id)
	}
}

func isHuge(r num.Range) bool { return isSingle(r) && r.Lo().BitLen() > plainBits }
