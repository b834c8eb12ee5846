package zone

import (
	"github.com/sunder/sunder/absint/ident"
	"github.com/sunder/sunder/absint/value"
	"github.com/sunder/sunder/absint/value/internal/eval"
	"github.com/sunder/sunder/ir/num"
)

// scratch holds a new value while the old one is still needed.
var scratch = ident.New(1<<30-1, ident.Int)

func (s *state) Assign(id ident.ID, e *value.Expr, strong bool) {
	s.widenings = 0
	if !strong {
		s.weakly(id, func(s *state) { s.Assign(id, e, true) }, func() { s.base.Assign(id, e, false) })
		return
	}
	if s.IsBottom() {
		return
	}
	partial := s.mayLack(e)
	if n, ok := s.base.Constant(e); ok && id.Sort() <= ident.Bool {
		s.release(id)
		s.base.Put(id, num.Single(n))
		s.setPartial(id, partial)
		return
	}
	s.settle()
	if id.Sort() == ident.Int {
		s.assignInt(id, e, partial)
		s.settle()
		return
	}
	known := num.Top()
	if id.Sort() == ident.Bool && e.Sort == ident.Bool {
		known = s.Eval(e)
	}
	s.base.Assign(id, e, true)
	s.setPartial(id, partial && s.base.Has(id))
	if isSingle(known) {
		s.base.Restrict(id, known)
	}
}

// mayLack reports whether e has a partial identifier.
func (s *state) mayLack(e *value.Expr) (partial bool) {
	if !s.partial.IsEmpty() {
		eval.Vars(e, func(id ident.ID) { partial = partial || s.isPartial(id) })
	}
	return partial
}

// weakly changes id in some maps only: by the strong update, or by the weak
// one of the base state if there are no relations to lose.
func (s *state) weakly(id ident.ID, strong func(*state), weak func()) {
	switch {
	case s.related(id):
		changed := s.clone()
		strong(changed)
		s.Join(changed)
	case s.base.Has(id):
		weak()
	default:
		strong(s)
		s.setPartial(id, s.base.Has(id))
	}
}

func (s *state) assignInt(id ident.ID, e *value.Expr, partial bool) {
	x, ties := s.dissect(e)
	recursive := x.coef(id) != 0
	invertible := recursive && x.exact() && !partial && x.size <= maxRoots
	for i := range ties {
		recursive = recursive || ties[i].coef(id) != 0
	}
	if recursive && !invertible {
		s.assignInt(scratch, e, partial)
		s.Rename(id, scratch)
		return
	}
	old := s.base.IntAt(id)
	if !invertible {
		s.release(id)
	}
	if !s.assignRange(id, e, x.r) {
		s.discard(id)
		s.setPartial(id, false)
		return
	}
	s.setPartial(id, partial)
	switch {
	case invertible:
		s.advance(id, &x.linear, old)
	case isSingle(x.r):
	case x.exact():
		s.define(id, &x.linear)
	default:
		s.learn(x.equation(id))
		for i := range ties {
			ties[i].bind(s, id)
		}
	}
}

// assignRange assigns e, which lies in r, in the base state. It reports whether id then exists.
func (s *state) assignRange(id ident.ID, e *value.Expr, r num.Range) bool {
	enough := !r.IsEmpty() && !s.base.ListsMembers()
	eval.Vars(e, func(operand ident.ID) { enough = enough && s.base.Has(operand) })
	if enough {
		s.base.Put(id, r)
		return true
	}
	s.base.Assign(id, e, true)
	s.base.Restrict(id, r)
	return s.base.Has(id)
}

// advance rewrites the relations of the root id, which has just become l, a function of its old self.
func (s *state) advance(id ident.ID, l *linear, old num.Range) {
	// From den*new = coef*old + rest + slack.
	rest, now := l.without(id), formOf(id)
	was := linear{slack: l.slack.Neg(), den: l.coef(id)}
	was.form, _ = combine(l.den, &now, -1, &rest)
	if was.den < 0 {
		was.den, was.slack = -was.den, l.slack
		was.divide(-1)
	}
	s.substitute(id, &was)
	if was.size > 1 {
		s.derive(was.within(old))
	}
}

// A tie relates the result of an operation that is not linear to an operand.
// The result is the linear: modulo 2^bits, if that is not 0.
type tie struct {
	linear
	bits uint16
}

func (t *tie) bind(s *state, id ident.ID) {
	f := t.equation(id)
	if f.bits = t.bits; t.bits == 0 {
		s.learn(f)
	} else {
		s.keep(f)
	}
}

// dissect is linearize for the right side of an assignment, with the ties of its outermost operation.
func (s *state) dissect(e *value.Expr) (x estimate, ties []tie) {
	switch {
	case e.Op == value.OpWrap:
		x, ties = s.dissect(e.X)
		if x.r.Leq(num.OfWidth(e.Bits, e.Unsigned)) {
			return x, ties
		}
		if s.unwrap(&x, e) {
			return x, nil
		}
		ties = nil
		// A wider source is being cut down, and will not come to fit one window.
		narrow := x.r.Hi().Sub(x.r.Lo()).BitLen() <= int(e.Bits)
		if narrow && x.size == 1 && x.den == 1 && x.exact() {
			ties = []tie{{x.linear, e.Bits}}
		}
		return opaque(x.r.Wrap(e.Bits, e.Unsigned)), ties
	case e.Sort == ident.Int && (e.Op == value.OpDiv || e.Op == value.OpRem || e.Op == value.OpShr || e.Op == value.OpAnd):
		a, b := s.linearize(e.X), s.linearize(e.Y)
		if x = s.apply(e.Op, &a, &b); x.size == 0 {
			ties = caps(e.Op, &a, &b, x.r)
		} else if a.size == 1 && x.den == 2*a.den {
			// A plain difference outlives the fractions of repeated halving.
			ties = caps(value.OpDiv, &a, &b, x.r)
		}
	default:
		x = s.linearize(e)
	}
	s.sharpen(&x)
	return x, ties
}

// caps returns the operands that x op y, which lies in r, cannot exceed.
func caps(op value.Op, x, y *estimate, r num.Range) (ties []tie) {
	below := func(limit *estimate, by int64) {
		if l, ok := limit.less(eval.AtLeast(num.Of(by)), 1); ok && l.size > 0 && limit.r.Lo().Sign() >= 0 {
			ties = append(ties, tie{linear: l})
		}
	}
	small := r.Hi().BitLen() <= maxBlockBits
	switch {
	case op == value.OpRem:
		below(x, 0)
		below(y, 1)
	case op == value.OpDiv || op == value.OpShr && !isSingle(y.r):
		below(x, 0)
	case op == value.OpAnd && (small || x.size == 1 && y.size == 1):
		below(x, 0)
		below(y, 0)
	}
	return ties
}

func (s *state) Expand(to, from ident.ID, strong bool) {
	switch {
	case to == from || s.IsBottom():
		return
	case !strong:
		s.weakly(to, func(s *state) { s.Expand(to, from, true) }, func() { s.base.Expand(to, from, false) })
		return
	}
	s.release(to)
	s.base.Expand(to, from, true)
	s.setPartial(to, s.isPartial(from))
	if to.Sort() != ident.Int {
		return
	}
	// What holds for a summary holds for each of its values.
	n, copied := s.node(from), variable(to)
	if n.def != nil {
		s.define(to, n.def)
	}
	n.facts.oldestFirst(func(f *fact) {
		if g, ok := f.replace(from, &copied); ok {
			s.keep(g)
		}
	})
}

func (s *state) Fold(to, from ident.ID) {
	if to != from {
		s.Assign(to, value.Var(from), false)
		s.Forget(from)
	}
}

func (s *state) Rename(to, from ident.ID) {
	if s.widenings = 0; to == from {
		return
	}
	s.release(to)
	if to.Sort() != from.Sort() {
		s.release(from)
	}
	s.base.Rename(to, from)
	s.setPartial(to, s.isPartial(from))
	s.setPartial(from, false)
	switch n := s.node(from); {
	case n.def != nil:
		s.define(to, s.undefine(from))
	case n != node{}:
		renamed := variable(to)
		s.substitute(from, &renamed)
	}
	for i, id := range s.unsettled {
		if id == from {
			s.unsettled[i] = to
		}
	}
}
