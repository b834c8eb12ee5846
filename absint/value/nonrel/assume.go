package nonrel

import (
	"github.com/sunder/sunder/absint/ident"
	"github.com/sunder/sunder/absint/value"
	"github.com/sunder/sunder/absint/value/internal/eval"
	"github.com/sunder/sunder/ir/num"
)

func (s *state[V]) Assume(cond *value.Expr) {
	if n, ok := s.Constant(cond); ok {
		if n.IsZero() {
			s.MakeBottom()
		}
		return
	}
	if s.lattice.enumerator == nil {
		s.decide(cond, true)
		return
	}
	kept := state[V]{lattice: s.lattice, bottom: true}
	s.cases(cond, func(c *state[V]) {
		c.decide(cond, true)
		kept.Join(c)
	})
	*s = kept
}

// decide keeps the maps in which cond has that outcome.
func (s *state[V]) decide(cond *value.Expr, holds bool) {
	switch {
	case cond.Op == value.OpNot:
		s.decide(cond.X, !holds)
	case eval.IsComparison(cond.Op) && cond.X.Sort <= ident.Bool:
		s.narrowOperands(cond, eval.Truths(!holds, holds))
	default:
		s.narrow(cond, eval.Gap(value.OpNe, holds))
	}
}

func (s *state[V]) narrowOperands(e *value.Expr, result num.Range) {
	oldX, oldY := eval.Ints(s, e.X), eval.Ints(s, e.Y)
	x, y := eval.Operands(e.Op, oldX, oldY, result)
	if x.IsEmpty() || y.IsEmpty() {
		s.MakeBottom()
	}
	if x != oldX {
		s.narrow(e.X, x)
	}
	if y != oldY {
		s.narrow(e.Y, y)
	}
}

// narrow keeps the maps in which e lies in wanted, by working back from the
// result to the identifiers.
func (s *state[V]) narrow(e *value.Expr, wanted num.Range) {
	if s.bottom {
		return
	}
	known := eval.Ints(s, e)
	result := known.Meet(wanted)
	switch {
	case result.IsEmpty():
		s.MakeBottom()
	case e.Op == value.OpVar:
		if !s.Restrict(e.ID, result) {
			s.MakeBottom()
		}
	case result == known || e.X == nil || e.Op == value.OpToInt:
	case e.Op == value.OpWrap:
		s.narrow(e.X, eval.Unwrap(eval.Ints(s, e.X), result, e.Bits, e.Unsigned))
	case e.Op == value.OpNot:
		s.decide(e.X, result.Lo().IsZero())
	case e.X.Sort == ident.Float:
		x, y := eval.ComparedFloats(e, eval.Floats(s, e.X), eval.Floats(s, e.Y), !result.Lo().IsZero())
		s.narrowFloats(e.X, x)
		s.narrowFloats(e.Y, y)
	case e.X.Sort == ident.String:
		equal := (e.Op == value.OpEq) != result.Lo().IsZero()
		s.narrowStrings(e.X, e.Y, equal)
		s.narrowStrings(e.Y, e.X, equal)
	case e.Sort == ident.Bool && (e.Op == value.OpAnd || e.Op == value.OpOr):
		s.decideLogic(e, !result.Lo().IsZero())
	default:
		s.narrowOperands(e, result)
	}
}

func (s *state[V]) decideLogic(e *value.Expr, holds bool) {
	if (e.Op == value.OpAnd) == holds {
		s.decide(e.X, holds)
		s.decide(e.Y, holds)
		return
	}
	other := s.clone()
	s.decide(e.X, holds)
	other.decide(e.Y, holds)
	s.Join(other)
}

func (s *state[V]) Restrict(id ident.ID, r num.Range) bool {
	if !s.Has(id) {
		return true
	}
	if id.Sort() == ident.Bool {
		if r = s.IntAt(id).Meet(r); !r.IsEmpty() {
			s.Put(id, r)
		}
		return !r.IsEmpty()
	}
	v, _ := s.ints.Get(id.Index())
	v, ok := s.lattice.restrict(v, r)
	if ok {
		s.ints.Set(id.Index(), v)
	}
	return ok
}

func (s *state[V]) narrowFloats(e *value.Expr, wanted num.FloatRange) {
	switch wanted = wanted.Meet(eval.Floats(s, e)); {
	case wanted.IsEmpty():
		s.MakeBottom()
	case e.Op == value.OpNeg:
		s.narrowFloats(e.X, eval.NegFloats(wanted))
	case e.Op == value.OpVar && s.Has(e.ID):
		s.floats.Set(e.ID.Index(), wanted)
	}
}

func (s *state[V]) narrowStrings(e, other *value.Expr, equal bool) {
	switch kept := eval.ComparedStrings(eval.Strings(s, e), eval.Strings(s, other), equal); {
	case eval.NoStrings(kept):
		s.MakeBottom()
	case e.Op == value.OpVar && s.Has(e.ID):
		s.strings.Set(e.ID.Index(), &kept)
	}
}
