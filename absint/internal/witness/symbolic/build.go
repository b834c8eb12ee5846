package symbolic

import (
	"github.com/sunder/sunder/absint/ident"
	"github.com/sunder/sunder/absint/value"
	"github.com/sunder/sunder/ir/num"
)

// Term returns the value of e, as simple as the path's conditions make it.
func (s *State) Term(e *value.Expr) Term {
	switch {
	case e.Op == value.OpConst:
		return Term{constant: e.Int}
	case e.Op == value.OpVar:
		if t, exists := s.terms.Get(e.ID.Index()); exists {
			return s.resolve(t)
		}
		if e.Sort > ident.Bool {
			return s.other(anything, Lost)
		}
		return s.pool.Leaf(num.Top(), Lost)
	case e.Sort > ident.Bool || e.X != nil && e.X.Sort > ident.Bool:
		return s.nonInteger(e)
	case e.Op == value.OpAmong:
		return s.pool.Leaf(e.Set.Ints, s.pool.Source, s.pool.Causes...)
	case e.Op == value.OpNot:
		return s.not(s.Term(e.X))
	case e.Op == value.OpWrap:
		return s.wrap(s.Term(e.X), e.Bits, e.Unsigned)
	}
	return s.binary(e.Op, s.Term(e.X), s.Term(e.Y))
}

func (s *State) not(t Term) Term { return s.pool.Linear(Term{constant: one}, minusOne, t) }

func (s *State) binary(op value.Op, x, y Term) Term {
	p := s.pool
	switch op {
	case value.OpAdd:
		return p.Linear(x, one, y)
	case value.OpSub:
		return p.Linear(x, minusOne, y)
	case value.OpEq, value.OpNe, value.OpLe, value.OpLt:
		return s.compare(op, p.Linear(x, minusOne, y))
	case value.OpMul, value.OpAnd, value.OpOr, value.OpXor:
		if x.sum == nil || y.sum != nil && y.sum.id < x.sum.id {
			x, y = y, x
		}
	}
	switch {
	case y.sum != nil:
	case op == value.OpMul:
		return p.Linear(Term{}, y.constant, x)
	case op == value.OpAnd && x.sum != nil:
		return s.mask(x, y.constant)
	case op == value.OpXor && y.constant.Equal(minusOne):
		return p.Linear(y, minusOne, x)
	case op == value.OpXor && y.constant.Equal(one) && x.bounds().Leq(truths):
		return s.not(x)
	case y.constant.IsZero() && op != value.OpDiv && op != value.OpRem && op != value.OpAnd:
		return x
	case op == value.OpDiv && x.sum != nil && !y.constant.IsZero() && num.Of(x.sum.scale).Rem(y.constant).IsZero() && x.constant.Rem(y.constant).IsZero():
		return p.Linear(Term{constant: x.constant.Quo(y.constant)}, num.Of(x.sum.scale).Quo(y.constant), Term{sum: x.sum.unit})
	}
	return s.operate(operation{op: op, x: x, y: y})
}

func (s *State) operate(o operation) Term {
	if n, single := o.apply(s.Range(o.x), s.Range(o.y)).Singleton(); single {
		return Term{constant: n}
	}
	return s.resolve(s.pool.derive(o))
}

// mask looks through the operations by which a program sets and clears flags.
func (s *State) mask(x Term, bits num.Int) Term {
	if a := x.bare(); a != nil && a.y.sum == nil {
		switch shared := a.y.constant.And(bits); {
		case a.op == value.OpWrap && bits.Sign() >= 0 && bits.BitLen() <= int(a.bits):
			return s.mask(a.x, bits)
		case a.op == value.OpAnd:
			return s.mask(a.x, shared)
		case a.op == value.OpOr:
			return s.mask(a.x, bits.And(shared.Not())).plus(shared)
		}
	}
	if r := s.Range(x); bits.Equal(minusOne) || bits.Sign() > 0 && bits.And(bits.Add(one)).IsZero() && r.Leq(num.Between(num.Int{}, bits)) {
		return x
	}
	return s.operate(operation{op: value.OpAnd, x: x, y: Term{constant: bits}})
}

// compare returns 1 if d stands in that relation to zero, and else 0.
func (s *State) compare(op value.Op, d Term) Term {
	switch {
	case op == value.OpNe:
		return s.not(s.compare(value.OpEq, d))
	case op == value.OpLt:
		return s.compare(value.OpLe, d.plus(one))
	case d.sum != nil && d.sum.scale < 0 && op == value.OpEq:
		d = s.pool.Linear(Term{}, minusOne, d)
	case d.sum != nil && d.sum.scale < 0:
		return s.not(s.compare(value.OpLe, s.not(d)))
	}
	return s.operate(operation{op: op, x: d})
}

func (s *State) wrap(x Term, bits uint16, unsigned bool) Term {
	if x.sum == nil {
		return Term{constant: x.constant.Wrap(bits, unsigned)}
	}
	if a := x.bare(); a != nil && a.op == value.OpWrap && a.bits >= bits && !a.bounds.Leq(num.OfWidth(bits, unsigned)) {
		x = a.x
	}
	o := operation{op: value.OpWrap, bits: bits, unsigned: unsigned, x: x}
	if t, exact := s.unwrapped(o); exact {
		return t
	}
	return s.resolve(s.pool.derive(o))
}

// unwrapped returns the result of an OpWrap whose operand stays within one period.
func (s *State) unwrapped(o operation) (Term, bool) {
	r := s.rangeOf(o.x, 1)
	if r.IsEmpty() || r.Lo().IsInf() || r.Hi().IsInf() {
		return Term{}, false
	}
	shift := r.Lo().Wrap(o.bits, o.unsigned).Sub(r.Lo())
	if !r.Hi().Wrap(o.bits, o.unsigned).Equal(r.Hi().Add(shift)) {
		if len(o.x.parts()) == 1 || !s.Range(o.x).Leq(num.OfWidth(o.bits, o.unsigned)) {
			return Term{}, false
		}
		shift = num.Int{}
	}
	return o.x.plus(shift), true
}

// resolve replaces the atoms of t that the path has since made constant or linear.
func (s *State) resolve(t Term) Term {
	resolved := t
	for _, part := range t.parts() {
		a := part.atom
		var simpler Term
		found := false
		if f, _ := s.facts.Get(a.alone.id); f != nil {
			simpler.constant, found = f.within.Singleton()
		}
		if !found && a.op == value.OpWrap {
			if simpler, found = s.unwrapped(a.operation); found {
				simpler = s.resolve(simpler)
			}
		}
		if found {
			k := num.Of(part.coefficient)
			resolved = s.pool.Linear(s.pool.Linear(resolved, k.Neg(), Term{sum: a.alone}), k, simpler)
		}
	}
	return resolved
}

// withoutWrapping returns the value of e. If that is arithmetic on large numbers, such as
// sizes, the path takes the executions in which it does not wrap, and so keeps it linear.
func (s *State) withoutWrapping(e *value.Expr) Term {
	const wide, word = 1 << 24, 32
	if e.Op != value.OpWrap || e.Bits < word || e.X.Op < value.OpAdd || e.X.Op > value.OpMul {
		return s.Term(e)
	}
	x, limits := s.Term(e.X), num.OfWidth(e.Bits, e.Unsigned)
	if r := s.Range(x); !r.Leq(limits) {
		if kept := r.Meet(limits); !kept.IsEmpty() && num.Of(wide).Less(kept.Hi().Sub(kept.Lo())) {
			s.confine(x, limits, reach)
			return x
		}
	}
	return s.wrap(x, e.Bits, e.Unsigned)
}

var anything = &value.Set{Floats: num.AnyFloat(), Strings: value.Strings{Any: true}}

// other returns a term for a float or a string.
func (s *State) other(members *value.Set, source Source, causes ...Term) Term {
	_, single := members.Floats.Singleton()
	if !members.Strings.Any && (single && members.Strings.Known == nil || len(members.Strings.Known) == 1) {
		source = Known
	}
	return s.pool.add(&atom{source: source, bounds: num.Top(), set: members, causes: causes})
}

// nonInteger evaluates an expression that has floats or strings in it, on the members of its operands.
func (s *State) nonInteger(e *value.Expr) Term {
	if e.Op == value.OpAmong {
		return s.other(e.Set, s.pool.Source, s.pool.Causes...)
	}
	plain := *e
	var operands [2]Term
	for i, operand := range [...]**value.Expr{&plain.X, &plain.Y} {
		if *operand != nil {
			operands[i] = s.Term(*operand)
			*operand = s.members(operands[i], (*operand).Sort)
		}
	}
	switch e.Sort {
	case ident.Float:
		return s.other(&value.Set{Floats: s.pool.others.EvalFloat(&plain)}, Lost, operands[:]...)
	case ident.String:
		return s.other(&value.Set{Strings: s.pool.others.EvalString(&plain)}, Lost, operands[:]...)
	}
	return s.pool.Leaf(s.pool.others.Eval(&plain), Lost, operands[:]...)
}

// members returns an expression for any value that t may have.
func (s *State) members(t Term, sort ident.Sort) *value.Expr {
	if sort <= ident.Bool {
		return value.Among(s.Range(t))
	}
	if a := t.bare(); a != nil && a.set != nil {
		return &value.Expr{Op: value.OpAmong, Sort: sort, Set: a.set}
	}
	return &value.Expr{Op: value.OpAmong, Sort: sort, Set: anything}
}
