package zone

import (
	"github.com/sunder/sunder/absint/ident"
	"github.com/sunder/sunder/absint/value/internal/eval"
	"github.com/sunder/sunder/ir/num"
)

// A linear is an integer that equals (form + c) / den, for some c in slack.
type linear struct {
	form
	slack num.Range
	den   int64 // positive
}

var zero = num.Exactly(0)

func variable(id ident.ID) linear { return linear{formOf(id), zero, 1} }

func among(r num.Range) linear { return linear{slack: r, den: 1} }

func times(r num.Range, k int64) num.Range {
	switch k {
	case 1:
		return r
	case -1:
		return r.Neg()
	}
	if k < 0 {
		r, k = r.Neg(), -k
	}
	return r.Mul(num.Exactly(k))
}

func isSingle(r num.Range) bool {
	_, ok := r.Singleton()
	return ok
}

func (l *linear) exact() bool { return isSingle(l.slack) }

// plus returns l + k*m, unless that is too large.
func (l *linear) plus(k int64, m *linear) (sum linear, ok bool) {
	a, b := cancelling(l.den, -m.den)
	if sum.den, b = a*l.den, b*k; sum.den > maxCoef || abs(b) > maxCoef {
		return sum, false
	}
	if sum.form, ok = combine(a, &l.form, b, &m.form); !ok {
		return sum, false
	}
	if sum.slack = times(l.slack, a); m.slack != zero {
		sum.slack = sum.slack.Add(times(m.slack, b))
	}
	return sum.over(1)
}

// over returns l / d in lowest terms, for a positive d that divides l.
func (l linear) over(d int64) (linear, bool) {
	if l.den *= d; l.den > 1 {
		common := gcd(l.den, l.content())
		l.divide(common)
		l.den, l.slack = l.den/common, eval.Unscale(l.slack, num.Of(common))
	}
	return l, l.den <= maxCoef && !l.slack.IsEmpty()
}

// replace returns l with by in place of id.
func (l *linear) replace(id ident.ID, by *linear) (linear, bool) {
	rest := linear{l.without(id), l.slack, 1}
	sum, ok := rest.plus(l.coef(id), by)
	if !ok {
		return sum, false
	}
	return sum.over(l.den)
}

// valueFor returns what l can be when its form lies in r.
func (l *linear) valueFor(r num.Range) num.Range {
	return eval.Unscale(r.Add(l.slack), num.Of(l.den))
}

// within returns the fact that l lies in r.
func (l *linear) within(r num.Range) fact {
	return fact{form: l.form, in: times(r, l.den).Sub(l.slack)}
}

// equation returns the fact that id, which is not in l, equals l. A linear
// with all of its terms in use gives a fact that says nothing.
func (l *linear) equation(id ident.ID) fact {
	left := formOf(id)
	if f, ok := combine(l.den, &left, -1, &l.form); ok {
		return fact{form: f, in: l.slack}
	}
	return fact{in: zero}
}

// A fact says that a form lies in a range.
type fact struct {
	form
	in num.Range
	// bits, if not 0, makes the fact an equality modulo 2^bits. It ties a
	// machine integer to its source while it is open whether that wrapped.
	bits uint16
}

// canonical returns f with coprime coefficients, the first one positive.
func (f fact) canonical() fact {
	if f.size == 0 {
		return f
	}
	d := int64(1)
	if f.bits == 0 {
		d = f.content()
	}
	if f.terms[0].coef < 0 {
		d = -d
	}
	if d != 1 {
		f.divide(d)
		f.in = eval.Unscale(f.in, num.Of(d))
	}
	return f
}

// solve returns what id equals according to f.
func (f *fact) solve(id ident.ID) linear {
	l := linear{f.without(id), f.in, f.coef(id)}
	if l.den < 0 {
		l.den, l.slack = -l.den, l.slack.Neg()
	} else {
		l.divide(-1)
	}
	return l
}

// rewritten returns f, given that its form equals l.
func (f *fact) rewritten(l *linear) (fact, bool) {
	g := l.within(f.in)
	g.bits = f.bits
	return g, f.bits == 0 || l.den == 1
}

// replace returns f with by in place of id.
func (f *fact) replace(id ident.ID, by *linear) (fact, bool) {
	whole := linear{f.form, zero, 1}
	l, ok := whole.replace(id, by)
	if !ok {
		return fact{}, false
	}
	return f.rewritten(&l)
}
