package zone

import (
	"github.com/sunder/sunder/absint/ident"
	"github.com/sunder/sunder/absint/value"
	"github.com/sunder/sunder/absint/value/internal/eval"
	"github.com/sunder/sunder/ir/num"
)

// maxBlockBits is the widest shift or mask taken for arithmetic on sizes. From a
// byte up it is nearly always packing or hashing, where relations only cost time.
const maxBlockBits = 7

// An estimate is an integer expression over roots. What is not linear goes into the slack.
type estimate struct {
	linear
	r num.Range // has the value
	// mixed says that identifiers were combined, so that a search may improve on r.
	mixed bool
}

func opaque(r num.Range) estimate { return estimate{linear: among(r), r: r} }

// sharpen narrows x.r by the relations.
func (s *state) sharpen(x *estimate) {
	if x.mixed {
		if r := x.r.Meet(s.bound(&x.linear)); !r.IsEmpty() {
			x.r = r
		}
		x.mixed = false
	}
}

func (s *state) linearize(e *value.Expr) estimate {
	switch {
	case e.Sort != ident.Int:
		return opaque(s.Eval(e))
	case e.Op == value.OpVar && s.base.Has(e.ID):
		r := s.base.IntAt(e.ID)
		return estimate{linear: s.resolveVar(e.ID, r), r: r}
	case e.Op == value.OpWrap:
		x := s.linearize(e.X)
		if !s.unwrap(&x, e) {
			return opaque(x.r.Wrap(e.Bits, e.Unsigned))
		}
		return x
	case e.Y == nil:
		return opaque(s.base.Eval(e))
	}
	x, y := s.linearize(e.X), s.linearize(e.Y)
	return s.apply(e.Op, &x, &y)
}

// unwrap applies the OpWrap e to x, if all of x lies in one window, so that wrapping is a shift.
func (s *state) unwrap(x *estimate, e *value.Expr) bool {
	window := num.OfWidth(e.Bits, e.Unsigned)
	if x.r.Leq(window) {
		return true
	}
	s.sharpen(x)
	if x.r.Lo().IsInf() {
		return false
	}
	shift := num.Single(x.r.Lo().Wrap(e.Bits, e.Unsigned).Sub(x.r.Lo()))
	if !x.r.Add(shift).Leq(window) {
		return false
	}
	x.r, x.slack = x.r.Add(shift), x.slack.Add(times(shift, x.den))
	return true
}

func (s *state) apply(op value.Op, x, y *estimate) estimate {
	if op != value.OpAdd && op != value.OpSub {
		s.sharpen(x)
		s.sharpen(y)
	}
	if isSingle(x.r) && (op == value.OpMul || op == value.OpAnd) {
		x, y = y, x
	}
	r := eval.Binary(op, x.r, y.r)
	l, ok := applyLinear(op, x, y)
	if !ok || r.Stride() == 0 {
		return opaque(r)
	}
	return estimate{l, r, x.mixed || y.mixed || x.size > 0 && y.size > 0}
}

func applyLinear(op value.Op, x, y *estimate) (linear, bool) {
	switch op {
	case value.OpAdd:
		return x.plus(1, &y.linear)
	case value.OpSub:
		return x.plus(-1, &y.linear)
	}
	n, single := y.r.Singleton()
	if width := max(n.BitLen(), 1); op == value.OpAnd && width <= 128 && x.r.Leq(num.OfWidth(uint16(width), true)) {
		n = n.Wrap(uint16(width), false) // an unsigned mask such as ~7u, whose higher bits do not matter
	}
	c, small := n.Int64()
	if !single || !small || c < -maxCoef || c > maxCoef || x.size == 0 {
		return linear{}, false
	}
	none := among(zero)
	switch {
	case op == value.OpMul:
		return none.plus(c, &x.linear)
	case op == value.OpShl && 0 <= c && c < 30:
		return none.plus(1<<c, &x.linear)
	case op == value.OpDiv && c > 0:
		return x.less(x.r.Rem(y.r), c)
	case op == value.OpShr && 0 <= c && c <= maxBlockBits:
		return x.less(x.r.And(num.Exactly(1<<c-1)), 1<<c)
	case op == value.OpAnd && -1<<maxBlockBits <= c && c < 0:
		return x.less(x.r.And(num.Exactly(^c)), 1)
	}
	return linear{}, false
}

// less returns (x - remainder) / d.
func (x *estimate) less(remainder num.Range, d int64) (linear, bool) {
	l := x.linear
	l.slack = l.slack.Sub(times(remainder, l.den))
	return l.over(d)
}
