package ownership

import (
	"slices"

	"github.com/sunder/sunder/ir"
)

// Numbers are followed only as far as flags and statuses need: constants are copied and compared, and never added.

func truth(holds bool) value {
	if holds {
		return value{tag: number, n: 1}
	}
	return value{tag: number}
}

func widthOf(t ir.Type) uint16 {
	switch {
	case t.Kind == ir.Bool:
		return 1
	case t.Kind == ir.Int && t.Bits <= 64:
		return t.Bits
	}
	return 0
}

// numberOf returns the value with the low bits of n.
func numberOf(n uint64, t ir.Type) value {
	if widthOf(t) == 0 {
		return value{}
	}
	return value{tag: number, n: int64(n & (1<<widthOf(t) - 1))}
}

func signed(x value, t ir.Type) int64 { return x.n << (64 - widthOf(t)) >> (64 - widthOf(t)) }

func (r *run) eval(v *ir.Value, s *state) value {
	switch v.Op {
	case ir.OpConst:
		return numberOf(v.Int.Uint64(), v.Type)
	case ir.OpNull:
		return nullPointer
	case ir.OpAddr:
		o := r.survey.Variable(v.Object)
		if k := r.trackedKind(o); k == nil {
			return value{}
		} else if k.storage == ir.Local {
			return moved(s.lookup(r.nameOf(v.Object)), v)
		} else if n := s.find(k); n >= 0 {
			return moved(value{address, n, r.homes[o.ID].offset}, v)
		}
	}
	if v.Op.IsConstant() {
		return value{}
	}
	return s.lookup(v.ID)
}

// moved adds the offset of an OpOffset or an OpAddr.
func moved(x value, by *ir.Value) value {
	const far = 1 << 24
	n, fits := by.Int.Int64()
	switch {
	case x.tag == unknown:
	case x.n == vague || len(by.Args) > 1 || !fits || n > far || n < -far:
		x.n = vague
	default:
		x.n += n
	}
	return x
}

// widen forgets an offset that does not lead up to a slot, so that a loop meets only so many.
func (r *run) widen(x value, s *state) value {
	const near = 256
	leads := func(sl *slot) bool { return x.n <= sl.offset && sl.offset-x.n < near && x.n%r.word == 0 }
	if x.tag > number && x.n != 0 && (x.tag != address || x.n < 0 || !slices.ContainsFunc(s.nodes[x.node].kind.slots, leads)) {
		x.n = vague
	}
	return x
}

// compute returns the result of an instruction that leaves memory alone.
func (r *run) compute(v *ir.Value, s *state) value {
	if len(v.Args) == 0 {
		return value{}
	}
	x, from := r.eval(v.Args[0], s), v.Args[0].Type
	switch {
	case v.Op == ir.OpRead, v.Op == ir.OpConvert && from.Kind == ir.Ptr && v.Type.Kind == ir.Ptr:
		return x
	case v.Op == ir.OpOffset:
		return moved(x, v)
	case v.Op == ir.OpNot && x.tag == number:
		return truth(x.n == 0)
	case v.Op == ir.OpConvert && x.tag == number && v.Has(ir.Signed):
		return numberOf(uint64(signed(x, from)), v.Type)
	case v.Op == ir.OpConvert && x.tag == number:
		return numberOf(uint64(x.n), v.Type)
	case v.Op == ir.OpEq || v.Op == ir.OpNe:
		if equal, known := s.equal(x, r.eval(v.Args[1], s)); known {
			return truth(equal == (v.Op == ir.OpEq))
		}
	case len(v.Args) == 2 && x.tag == number:
		if y := r.eval(v.Args[1], s); y.tag == number {
			return combine(v, x, y)
		}
	}
	return value{}
}

func combine(v *ir.Value, x, y value) value {
	t := v.Args[0].Type
	switch {
	case (v.Op == ir.OpLt || v.Op == ir.OpLe) && x == y:
		return truth(v.Op == ir.OpLe)
	case (v.Op == ir.OpLt || v.Op == ir.OpLe) && v.Has(ir.Signed):
		return truth(signed(x, t) < signed(y, t))
	case v.Op == ir.OpLt || v.Op == ir.OpLe:
		return truth(uint64(x.n) < uint64(y.n))
	case t.Kind == ir.Bool && v.Op == ir.OpAnd:
		return truth(x.n&y.n != 0)
	case t.Kind == ir.Bool && v.Op == ir.OpOr:
		return truth(x.n|y.n != 0)
	case t.Kind == ir.Bool && v.Op == ir.OpXor:
		return truth(x != y)
	}
	return value{}
}

func (s *state) equal(x, y value) (equal, known bool) {
	if x.tag == number || y.tag == number {
		return x == y, x.tag == y.tag
	}
	// One past the end of a block may be the start of another.
	isInside := func(p value) bool {
		return p == nullPointer || p.tag == address && (p.n == 0 || s.nodes[p.node].kind.slotAt(p.n) != nil)
	}
	mayBeReused := func(p value) bool {
		return s.nodes[p.node].recycled || s.nodes[p.node].freed && s.nodes[p.node].kind.storage == ir.Local
	}
	switch {
	case !isInside(x) || !isInside(y):
		return false, false
	case x == y:
		return true, true
	}
	return false, x == nullPointer || y == nullPointer || !mayBeReused(x) && !mayBeReused(y)
}
