package nonrel

import (
	"slices"

	"github.com/sunder/sunder/absint/ident"
	"github.com/sunder/sunder/absint/value"
	"github.com/sunder/sunder/absint/value/internal/eval"
	"github.com/sunder/sunder/ir/num"
)

// maxCases bounds the combinations of members that one expression is evaluated on.
const maxCases = 256

func (s *state[V]) IntAt(id ident.ID) num.Range {
	if id.Sort() == ident.Bool {
		if t, ok := s.bools.Get(id.Index()); ok {
			return t.ints()
		}
		return num.Span(0, 1)
	}
	if s.lattice.isRanges {
		if r, ok := s.ranges().Get(id.Index()); ok {
			return r
		}
	} else if v, ok := s.ints.Get(id.Index()); ok {
		return s.lattice.Range(v)
	}
	return num.Top()
}

// ranges returns the integers of a state whose lattice is Ranges.
func (s *state[V]) ranges() *table[num.Range] { return any(&s.ints).(*table[num.Range]) }

func (s *state[V]) FloatAt(id ident.ID) num.FloatRange {
	if v, ok := s.floats.Get(id.Index()); ok {
		return v
	}
	return num.AnyFloat()
}

func (s *state[V]) StringsAt(id ident.ID) value.Strings {
	if v, ok := s.strings.Get(id.Index()); ok {
		return *v
	}
	return value.Strings{Any: true}
}

// Constant computes on plain numbers, which is all that an unrolled loop needs.
func (s *state[V]) Constant(e *value.Expr) (num.Int, bool) {
	switch {
	case e.Op == value.OpConst:
		return e.Int, !e.Int.IsInf()
	case e.Sort > ident.Bool:
	case e.Op == value.OpVar && e.Sort == ident.Int && s.lattice.isRanges:
		r, _ := s.ranges().Get(e.ID.Index())
		return r.Singleton()
	case e.Op == value.OpVar:
		return s.IntAt(e.ID).Singleton()
	case e.Op == value.OpAmong:
		return e.Set.Ints.Singleton()
	default:
		x, ok := s.Constant(e.X)
		switch {
		case !ok:
		case e.Op == value.OpWrap:
			return x.Wrap(e.Bits, e.Unsigned), true
		case e.Op == value.OpNot:
			return eval.Fold(value.OpEq, x, num.Int{})
		default:
			if y, ok := s.Constant(e.Y); ok {
				return eval.Fold(e.Op, x, y)
			}
		}
	}
	return num.Int{}, false
}

func (s *state[V]) Eval(e *value.Expr) (all num.Range) {
	if s.bottom {
		return all
	}
	if e.Op == value.OpVar {
		return s.IntAt(e.ID)
	}
	if n, ok := s.Constant(e); ok {
		return num.Single(n)
	}
	if s.lattice.enumerator == nil {
		return eval.Ints(s, e)
	}
	s.cases(e, func(c *state[V]) { all = all.Join(eval.Ints(c, e)) })
	return all
}

func (s *state[V]) EvalFloat(e *value.Expr) num.FloatRange {
	if s.bottom {
		return num.NoFloat()
	}
	return eval.Floats(s, e)
}

func (s *state[V]) EvalString(e *value.Expr) value.Strings {
	if s.bottom {
		return value.Strings{}
	}
	return eval.Strings(s, e)
}

// cases visits states that together make up s, and in which the identifiers of
// e that the lattice can list have one value each. Without any, it visits s itself.
func (s *state[V]) cases(e *value.Expr, visit func(*state[V])) {
	if s.lattice.enumerator == nil {
		visit(s)
		return
	}
	var ids []ident.ID
	eval.Vars(e, func(id ident.ID) {
		if id.Sort() == ident.Int && s.ints.has(id) && !slices.Contains(ids, id) {
			ids = append(ids, id)
		}
	})
	s.split(ids, maxCases, visit)
}

func (s *state[V]) split(ids []ident.ID, budget int, visit func(*state[V])) {
	for i, id := range ids {
		v, _ := s.ints.Get(id.Index())
		if members, _ := s.lattice.members(v); 1 < len(members) && len(members) <= budget {
			for _, n := range members {
				c := s.clone()
				c.Put(id, num.Single(n))
				c.split(ids[i+1:], budget/len(members), visit)
			}
			return
		}
	}
	visit(s)
}

// abstract evaluates an integer expression in the lattice, and reports whether it has a value.
func (s *state[V]) abstract(e *value.Expr) (v V, ok bool) {
	if e.Op == value.OpVar && e.Sort == ident.Int && s.ints.has(e.ID) {
		return s.ints.Get(e.ID.Index())
	}
	s.cases(e, func(c *state[V]) {
		if r := eval.Ints(c, e); !r.IsEmpty() {
			v, ok = s.lattice.add(v, ok, r), true
		}
	})
	return v, ok
}

func (s *state[V]) Put(id ident.ID, r num.Range) {
	switch {
	case s.bottom:
	case id.Sort() == ident.Bool:
		s.bools.Set(id.Index(), truthsOf(r))
	case s.lattice.isRanges:
		s.ranges().Set(id.Index(), r)
	default:
		s.ints.Set(id.Index(), s.lattice.Abstract(r))
	}
}

func (s *state[V]) ListsMembers() bool { return s.lattice.enumerator != nil }

// Assign never makes the state unreachable, even if e has no value: the
// identifiers to blame may not exist in every map.
func (s *state[V]) Assign(id ident.ID, e *value.Expr, strong bool) {
	if strong && id.Sort() <= ident.Bool {
		if n, ok := s.Constant(e); ok {
			s.Put(id, num.Single(n))
			return
		}
	}
	exists := !s.bottom
	eval.Vars(e, func(operand ident.ID) { exists = exists && s.Has(operand) })
	switch id.Sort() {
	case ident.Int:
		v, ok := s.abstract(e)
		s.updateInt(id, v, exists && ok, strong)
	case ident.Bool:
		v := truthsOf(s.Eval(e))
		s.bools.update(id, v, exists && v != 0, strong, truths.join)
	case ident.Float:
		v := s.EvalFloat(e)
		s.floats.update(id, v, exists && !v.IsEmpty(), strong, num.FloatRange.Join)
	case ident.String:
		v := s.EvalString(e)
		s.strings.update(id, &v, exists && !eval.NoStrings(v), strong, joinStrings)
	}
}

func (s *state[V]) Describe(e *value.Expr) string {
	switch {
	case s.bottom:
	case e.Sort == ident.Bool:
		return truthsOf(s.Eval(e)).String()
	case e.Sort == ident.String:
		return eval.SpellStrings(s.EvalString(e))
	case e.Sort == ident.Float:
		if v := s.EvalFloat(e); v != num.AnyFloat() {
			return v.String()
		}
		return "top"
	default:
		if v, ok := s.abstract(e); ok {
			return s.lattice.Spell(v)
		}
	}
	return "bottom"
}
