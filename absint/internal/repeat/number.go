package repeat

import "github.com/sunder/sunder/ir"

// An address is a value plus a constant. Two values with the same address are equal.
type address struct {
	base   *ir.Value
	offset int64
}

// A term is a pure operation on addresses.
type term struct {
	op     ir.Op
	typ    ir.Type
	signed bool
	x, y   address
	scale  int64
	object *ir.Object
}

// number returns the address of a value that the walk has passed.
func (w *walk) number(v *ir.Value) address {
	a, known := w.numbers[v]
	if !known {
		a = w.compute(v)
		w.numbers[v] = a
	}
	return a
}

func (w *walk) compute(v *ir.Value) address {
	const largest = 1 << 32
	n, fits := v.Int.Int64()
	if !fits || n < -largest || n > largest {
		return address{base: v}
	}
	t := term{op: v.Op, typ: v.Type, signed: v.Has(ir.Signed), scale: v.Scale}
	switch v.Op {
	case ir.OpRead:
		return w.number(v.Args[0])
	case ir.OpAddr:
		t.object = v.Object
	case ir.OpConst:
		if t.scale, n = n, 0; v.Type.Kind != ir.Int {
			return address{base: v}
		}
	case ir.OpOffset:
		if t.x = w.number(v.Args[0]); len(v.Args) == 1 {
			return address{t.x.base, t.x.offset + n}
		}
		t.y, t.x.offset, n = w.number(v.Args[1]), 0, n+t.x.offset
	case ir.OpAdd, ir.OpSub, ir.OpMul, ir.OpAnd:
		t.x, t.y = w.number(v.Args[0]), w.number(v.Args[1])
	case ir.OpConvert:
		t.x = w.number(v.Args[0])
	default:
		return address{base: v}
	}
	if w.terms[t].base == nil {
		w.terms[t] = address{base: v}
	}
	return address{w.terms[t].base, n}
}
