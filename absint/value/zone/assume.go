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
		gap := s.gap(e)
		return eval.Compare(e.Op, gap.r, zero)
	case e.X.Sort == ident.Bool:
		return eval.Binary(e.Op, s.Eval(e.X), s.Eval(e.Y))
	}
	return num.Top()
}

// gap returns the left side of a comparison less its right side.
func (s *state) gap(e *value.Expr) estimate {
	x, y := s.linearize(e.X), s.linearize(e.Y)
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
	if s.base.Assume(cond); !s.IsBottom() {
		s.relate(cond, true)
	}
	if s.refuted || s.IsBottom() {
		s.makeBottom()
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
		return
	case logic && (cond.Op == value.OpAnd) == holds:
		s.relate(cond.X, holds)
		s.relate(cond.Y, holds)
		return
	case logic:
		s.either(outcome(cond.X, holds), outcome(cond.Y, holds))
		return
	case comparesInts(cond):
		s.compare(cond, holds)
	}
	eval.Vars(cond, func(id ident.ID) {
		if s.related(id) {
			s.unsettled = append(s.unsettled, id)
		}
	})
	s.settle()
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
	gap := s.gap(e)
	allowed := gap.r.Meet(eval.Gap(e.Op, holds))
	if allowed.IsEmpty() {
		s.refuted = true
		return
	}
	if f := gap.within(allowed); f.size > 0 {
		s.tighten(&f)
		s.establish(f)
		if f.size > 1 {
			s.unsettled = append(s.unsettled, f.terms[0].id)
		}
	}
}
