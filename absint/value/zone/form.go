package zone

import "github.com/sunder/sunder/absint/ident"

const (
	maxTerms = 6 // while computing; less is stored
	maxCoef  = 1 << 30
)

type term struct {
	id   ident.ID
	coef int32
}

// A form is a sum of terms, sorted by identifier. Equal forms are ==.
type form struct {
	terms [maxTerms]term
	size  int
}

var noTerms form

func formOf(id ident.ID) form { return form{terms: [maxTerms]term{{id, 1}}, size: 1} }

func (f *form) all() []term { return f.terms[:f.size] }

func (f *form) coef(id ident.ID) int64 {
	for _, t := range f.all() {
		if t.id == id {
			return int64(t.coef)
		}
	}
	return 0
}

func (f *form) without(id ident.ID) (rest form) {
	for _, t := range f.all() {
		if t.id != id {
			rest.terms[rest.size] = t
			rest.size++
		}
	}
	return rest
}

// combine returns a*f + b*g, unless that is too large. The factors are at most maxCoef.
func combine(a int64, f *form, b int64, g *form) (sum form, ok bool) {
	for x, y := f.all(), g.all(); len(x)+len(y) > 0; {
		var id ident.ID
		var coef int64
		switch {
		case len(y) == 0 || len(x) > 0 && x[0].id < y[0].id:
			id, coef, x = x[0].id, a*int64(x[0].coef), x[1:]
		case len(x) == 0 || y[0].id < x[0].id:
			id, coef, y = y[0].id, b*int64(y[0].coef), y[1:]
		default:
			id, coef, x, y = x[0].id, a*int64(x[0].coef)+b*int64(y[0].coef), x[1:], y[1:]
		}
		if coef == 0 {
			continue
		}
		if sum.size == maxTerms || abs(coef) > maxCoef {
			return sum, false
		}
		sum.terms[sum.size] = term{id, int32(coef)}
		sum.size++
	}
	return sum, true
}

// content returns the greatest common divisor of the coefficients.
func (f *form) content() (d int64) {
	for _, t := range f.all() {
		d = gcd(d, int64(t.coef))
	}
	return d
}

func (f *form) divide(d int64) {
	for i := range f.all() {
		f.terms[i].coef /= int32(d)
	}
}

// cancelling returns m > 0 and k such that m*a + k*b is 0.
func cancelling(a, b int64) (m, k int64) {
	d := gcd(a, b)
	if b < 0 {
		return -b / d, a / d
	}
	return b / d, -a / d
}

func abs(n int64) int64 { return max(n, -n) }

func gcd(a, b int64) int64 {
	if a == 1 || b == 1 {
		return 1
	}
	for b != 0 {
		a, b = b, a%b
	}
	return abs(a)
}
