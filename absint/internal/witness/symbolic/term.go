// Package symbolic is the value half of one path. An identifier holds a term over
// atoms, which never change, so a test of one copy of a number tells of all others.
// Each atom knows whether it is free input or merely not known.
//
// It is not a sound domain: it may leave out executions, as a path may.
package symbolic

import (
	"math"

	"github.com/sunder/sunder/absint/value"
	"github.com/sunder/sunder/absint/value/nonrel"
	"github.com/sunder/sunder/ir/num"
)

// Source says why a number is not a constant. A term has the highest source of its atoms.
type Source uint8

// The sources.
const (
	Known   Source = iota
	Input          // comes from outside the program, and may really be anything
	Unknown        // is a caller's data, or comes from code that was not followed
	Lost           // follows from other values, in a way that was not kept
)

// An atom is a number that has no linear form: a leaf, or the result of op on x and y.
type atom struct {
	id     uint32
	source Source
	alone  *sum
	// bounds holds on every path.
	bounds num.Range
	operation
	// causes are what a Lost leaf follows from.
	causes []Term
	// character is set for a byte of a text.
	character bool
	// set has the members of a float or a string.
	set *value.Set
}

// An operation is that of a derived atom. OpLe and OpEq compare x with zero. A leaf has OpVar.
type operation struct {
	op       value.Op
	bits     uint16
	unsigned bool
	x, y     Term
}

type part struct {
	atom        *atom
	coefficient int64
}

// A sum is a linear form with no constant, sorted by atom. Equal sums of one Pool are the same pointer.
type sum struct {
	id    uint32
	parts []part
	// The sum is scale times unit, whose coefficients are coprime and start positive.
	unit   *sum
	scale  int64
	source Source
	// wraps is set if an atom is an OpWrap, which may turn out to change nothing.
	wraps bool
	next  *sum // with the same hash
}

// Term is a sum plus a constant. The zero Term is 0.
type Term struct {
	sum      *sum
	constant num.Int
}

const (
	maxParts       = 6
	maxCoefficient = math.MaxInt32
)

// Constant returns the value of a term that has no atom.
func (t Term) Constant() (num.Int, bool) { return t.constant, t.sum == nil }

// Source returns the highest source of the atoms.
func (t Term) Source() Source {
	if t.sum == nil {
		return Known
	}
	return t.sum.source
}

// Distance returns t - u, if that is a constant.
func (t Term) Distance(u Term) (num.Int, bool) { return t.constant.Sub(u.constant), t.sum == u.sum }

func (t Term) equal(u Term) bool { return t.sum == u.sum && t.constant.Equal(u.constant) }

func (t Term) plus(n num.Int) Term { return Term{t.sum, t.constant.Add(n)} }

func (t Term) parts() []part {
	if t.sum == nil {
		return nil
	}
	return t.sum.parts
}

// bare returns the atom that t is, or nil.
func (t Term) bare() *atom {
	if parts := t.parts(); len(parts) == 1 && parts[0].coefficient == 1 && t.constant.IsZero() {
		return parts[0].atom
	}
	return nil
}

// Pool has the atoms of one search, which all of its states share.
type Pool struct {
	// Source and Causes describe the leaves that are made from now on.
	Source Source
	Causes []Term
	// Assuming, if set, is told of each condition before a state takes it on.
	Assuming func(s *State, condition Term)
	// Work counts the atoms that were bounded, as a measure of time.
	Work int

	atoms, count uint32
	sums         map[uint64]*sum
	derived      map[derivation]*atom
	// others evaluates floats and strings.
	others value.State
}

// A derivation is an operation as a map key.
type derivation struct {
	op       value.Op
	bits     uint16
	unsigned bool
	x, y     *sum
	i, j     uint64
	signs    [2]int8
}

// NewPool returns a pool with no atoms.
func NewPool() *Pool {
	return &Pool{
		Source: Unknown, sums: map[uint64]*sum{}, derived: map[derivation]*atom{},
		others: nonrel.New[num.Range](nonrel.Ranges{}).NewState(),
	}
}

// Mark is a moment in the life of a Pool.
type Mark uint32

// Mark returns the present moment.
func (p *Pool) Mark() Mark { return Mark(p.atoms) }

// IsNewSince reports whether t has an atom that was made after m.
func (t Term) IsNewSince(m Mark) bool {
	parts := t.parts()
	return len(parts) > 0 && Mark(parts[len(parts)-1].atom.id) > m
}

func (p *Pool) add(a *atom) Term {
	p.atoms, p.count = p.atoms+1, p.count+1
	a.id = p.atoms
	a.alone = &sum{id: p.count, parts: []part{{a, 1}}, scale: 1, source: a.source, wraps: a.op == value.OpWrap}
	a.alone.unit = a.alone
	return Term{sum: a.alone}
}

// Leaf returns a new number in r.
func (p *Pool) Leaf(r num.Range, source Source, causes ...Term) Term {
	if n, single := r.Singleton(); single {
		return Term{constant: n}
	}
	return p.add(&atom{source: source, bounds: r, causes: causes})
}

// MarkCharacter notes that t, if it is a leaf, is a byte of a text.
func MarkCharacter(t Term) {
	if a := t.bare(); a != nil && a.op == value.OpVar && a.source != Lost {
		a.character = true
	}
}

func (p *Pool) derive(o operation) Term {
	key := derivation{
		o.op, o.bits, o.unsigned, o.x.sum, o.y.sum, o.x.constant.Uint64(), o.y.constant.Uint64(),
		[2]int8{int8(o.x.constant.Sign() * o.x.constant.BitLen()), int8(o.y.constant.Sign() * o.y.constant.BitLen())},
	}
	if a := p.derived[key]; a != nil {
		return Term{sum: a.alone}
	}
	a := &atom{operation: o, source: max(o.x.Source(), o.y.Source()), bounds: o.apply(o.x.bounds(), o.y.bounds())}
	if o.x.sum != nil && o.y.sum != nil && !o.isLogic() {
		// No rule says which results two variables can give together.
		a.source = Lost
	}
	p.derived[key] = a
	return p.add(a)
}

func (o operation) isLogic() bool {
	return o.op >= value.OpAnd && o.op <= value.OpXor && o.x.bounds().Leq(truths) && o.y.bounds().Leq(truths)
}

// bounds holds of t on every path.
func (t Term) bounds() num.Range {
	r := num.Single(t.constant)
	for _, part := range t.parts() {
		r = r.Add(times(part.atom.bounds, part.coefficient))
	}
	return r
}

func times(r num.Range, k int64) num.Range {
	switch k {
	case 1:
		return r
	case -1:
		return r.Neg()
	}
	return r.Mul(num.Exactly(k))
}

// combine returns the parts of x + k*y in room, unless they are too many or too large.
func combine(room []part, x, y []part, k int64) (_ []part, fits bool) {
	for len(x) > 0 || len(y) > 0 {
		var next part
		switch {
		case len(y) == 0 || len(x) > 0 && x[0].atom.id < y[0].atom.id:
			next, x = x[0], x[1:]
		case len(x) == 0 || y[0].atom.id < x[0].atom.id:
			next, y = part{y[0].atom, k * y[0].coefficient}, y[1:]
		default:
			next, x, y = part{x[0].atom, x[0].coefficient + k*y[0].coefficient}, x[1:], y[1:]
		}
		if next.coefficient == 0 {
			continue
		}
		if len(room) == maxParts || max(next.coefficient, -next.coefficient) > maxCoefficient {
			return nil, false
		}
		room = append(room, next)
	}
	return room, true
}

// scaleOf returns the factor that the coefficients share, with the sign of the first.
func scaleOf(parts []part) int64 {
	var scale int64
	for _, part := range parts {
		for b := max(part.coefficient, -part.coefficient); b != 0; {
			scale, b = b, scale%b
		}
	}
	if parts[0].coefficient < 0 {
		return -scale
	}
	return scale
}

// find returns the sum of the parts divided by scale if there is one yet, and its hash.
func (p *Pool) find(parts []part, scale int64) (*sum, uint64) {
	if len(parts) == 1 && parts[0].coefficient == scale {
		return parts[0].atom.alone, 0
	}
	var hash uint64
	for _, part := range parts {
		hash = (hash ^ uint64(part.atom.id)<<32 ^ uint64(part.coefficient/scale)) * 0x9e3779b97f4a7c15
	}
candidates:
	for s := p.sums[hash]; s != nil; s = s.next {
		if len(s.parts) != len(parts) {
			continue
		}
		for i, part := range parts {
			if s.parts[i].atom != part.atom || s.parts[i].coefficient != part.coefficient/scale {
				continue candidates
			}
		}
		return s, hash
	}
	return nil, hash
}

func (p *Pool) intern(parts []part, scale int64) *sum {
	if len(parts) == 0 {
		return nil
	}
	s, hash := p.find(parts, scale)
	if s != nil {
		return s
	}
	p.count++
	s = &sum{id: p.count, parts: make([]part, len(parts)), next: p.sums[hash]}
	p.sums[hash] = s
	for i, each := range parts {
		s.parts[i] = part{each.atom, each.coefficient / scale}
		s.source, s.wraps = max(s.source, each.atom.source), s.wraps || each.atom.op == value.OpWrap
	}
	s.scale = scaleOf(s.parts)
	s.unit = p.intern(s.parts, s.scale)
	return s
}

// Linear returns x + k*y.
func (p *Pool) Linear(x Term, k num.Int, y Term) Term {
	constant := x.constant.Add(k.Mul(y.constant))
	if y.sum == nil || k.IsZero() {
		return Term{x.sum, constant}
	}
	factor, small := k.Int64()
	if !small || max(factor, -factor) > maxCoefficient || factor == math.MinInt64 {
		return p.Linear(x, one, p.derive(operation{op: value.OpMul, x: y, y: Term{constant: k}}))
	}
	if x.sum == nil && factor == 1 {
		return Term{y.sum, constant}
	}
	var room [maxParts]part
	if parts, fits := combine(room[:0], x.parts(), y.parts(), factor); fits {
		return Term{p.intern(parts, 1), constant}
	}
	if factor != 1 {
		y = p.derive(operation{op: value.OpMul, x: y, y: Term{constant: k}})
	}
	if x.sum == nil {
		return y.plus(x.constant)
	}
	return p.derive(operation{op: value.OpAdd, x: x, y: y})
}

var (
	one      = num.Of(1)
	minusOne = num.Of(-1)
	truths   = num.Span(0, 1)
	zero     = num.Exactly(0)
)

// apply bounds the result of the operation on members of x and y.
func (o operation) apply(x, y num.Range) num.Range {
	switch o.op {
	case value.OpAdd:
		return x.Add(y)
	case value.OpMul:
		return x.Mul(y)
	case value.OpDiv:
		return x.Quo(y)
	case value.OpRem:
		return x.Rem(y)
	case value.OpShl:
		return x.Shl(y.Meet(num.Span(0, 128)))
	case value.OpShr:
		return x.Shr(y.Meet(num.Span(0, 128)))
	case value.OpAnd:
		return x.And(y)
	case value.OpOr:
		return x.Or(y)
	case value.OpXor:
		return x.Xor(y)
	case value.OpWrap:
		return x.Wrap(o.bits, o.unsigned)
	}
	switch {
	case x.IsEmpty():
		return x
	case o.op == value.OpEq && x == zero, o.op == value.OpLe && x.Hi().Sign() <= 0:
		return num.Exactly(1)
	case o.op == value.OpEq && !x.Contains(num.Int{}), o.op == value.OpLe && x.Lo().Sign() > 0:
		return zero
	}
	return truths
}
