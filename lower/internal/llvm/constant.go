package llvm

import (
	"math"
	"math/big"
	"reflect"

	ll "github.com/llir/llvm/ir"
	"github.com/llir/llvm/ir/constant"
	"github.com/llir/llvm/ir/types"
	"github.com/llir/llvm/ir/value"

	"github.com/sunder/sunder/ir"
	"github.com/sunder/sunder/ir/num"
)

// folded is a constant integer or pointer: the address of a symbol, if any, plus a number.
type folded struct {
	base   *ir.Value
	number num.Int
}

// fold evaluates a scalar constant, if it has that form. Numbers come out signed.
func (m *module) fold(c constant.Constant) (folded, bool) {
	switch c := c.(type) {
	case *constant.Int:
		return folded{number: signedValue(c)}, true
	case *constant.Null:
		return folded{}, true
	case *ll.Func, *ll.Global, *ll.Alias, *ll.IFunc:
		return folded{base: m.symbol(c).Address}, true
	case *constant.BlockAddress:
		return folded{base: m.labelAddress(c)}, true
	case *constant.Index:
		return m.fold(c.Constant)
	case *constant.DSOLocalEquivalent:
		return m.fold(c.Func)
	case *constant.NoCFI:
		return m.fold(c.Func)
	case *constant.ExprBitCast:
		return m.foldCast(c.From, c.To)
	case *constant.ExprAddrSpaceCast:
		return m.foldCast(c.From, c.To)
	case *constant.ExprPtrToInt:
		return m.foldCast(c.From, c.To)
	case *constant.ExprIntToPtr:
		return m.foldCast(c.From, c.To)
	case *constant.ExprTrunc:
		return m.foldCast(c.From, c.To)
	case *constant.ExprZExt:
		return m.foldCast(c.From, c.To)
	case *constant.ExprAdd:
		return m.foldSum(c.X, c.Y, false)
	case *constant.ExprSub:
		return m.foldSum(c.X, c.Y, true)
	case *constant.ExprGetElementPtr:
		return m.foldElement(c)
	}
	return folded{}, false
}

func (m *module) foldCast(from constant.Constant, to types.Type) (folded, bool) {
	x, ok := m.fold(from)
	if !ok || !types.IsInt(to) && !types.IsPointer(to) || m.shapeOf(to).coarse || m.shapeOf(from.Type()).coarse {
		return x, false
	}
	fromBits, toBits := uint16(m.Layout.Bits(from.Type())), uint16(m.Layout.Bits(to))
	if x.base != nil {
		return x, fromBits == toBits
	}
	return folded{number: x.number.Wrap(fromBits, true).Wrap(toBits, false)}, true
}

func (m *module) foldSum(left, right constant.Constant, subtract bool) (folded, bool) {
	x, okX := m.fold(left)
	y, okY := m.fold(right)
	switch {
	case !okX || !okY || m.shapeOf(left.Type()).coarse:
		return x, false
	case subtract && y.base != nil && x.base == y.base:
		x.base = nil
	case y.base != nil:
		return x, false
	}
	if subtract {
		y.number = y.number.Neg()
	}
	x.number = x.number.Add(y.number).Wrap(uint16(m.Layout.Bits(left.Type())), false)
	return x, x.isPlain()
}

// isPlain is false for an address inside a function, which OpFunc cannot express.
func (x folded) isPlain() bool {
	return x.base == nil || x.base.Op == ir.OpAddr || x.number.Sign() == 0
}

func (m *module) foldElement(c *constant.ExprGetElementPtr) (folded, bool) {
	x, ok := m.fold(c.Src)
	t := c.ElemType
	for i, index := range c.Indices {
		n, known := m.fold(index)
		if !ok || !known || n.base != nil {
			return x, false
		}
		if record, isStruct := t.(*types.StructType); isStruct && i > 0 {
			field, _ := n.number.Int64()
			x.number, t = x.number.Add(num.Of(m.Layout.Offset(record, int(field)))), record.Fields[field]
			continue
		}
		if i > 0 {
			t = elementType(t)
		}
		x.number = x.number.Add(n.number.Mul(num.Of(m.Layout.Size(t))))
	}
	x.number = x.number.Wrap(m.word.Bits, false)
	return x, ok && x.isPlain()
}

func elementType(t types.Type) types.Type {
	if vector, ok := t.(*types.VectorType); ok {
		return vector.ElemType
	}
	return t.(*types.ArrayType).ElemType
}

// addressOf returns a fresh OpAddr or OpFunc, which the linker may change.
func (m *module) addressOf(x folded) *ir.Value {
	address := *x.base
	address.Int = x.number
	return &address
}

func signedValue(c *constant.Int) num.Int {
	bits := uint16(min(c.Typ.BitSize, maxIntegerBits))
	if c.X.IsInt64() {
		return num.Of(c.X.Int64()).Wrap(bits, false)
	}
	return num.OfBig(c.X).Wrap(bits, false)
}

// literal returns the signed value of an integer literal.
func literal(v value.Value) (int64, bool) {
	switch v := v.(type) {
	case *constant.Int:
		return signedValue(v).Int64()
	case *constant.Index:
		return literal(v.Constant)
	case *ll.Arg:
		return literal(v.Value)
	}
	return 0, false
}

func isFalse(v value.Value) bool {
	n, ok := literal(v)
	return ok && n == 0
}

// number returns a constant of an integer type or Bool.
func number(t ir.Type, n num.Int) *ir.Value {
	if t.Kind == ir.Bool {
		return ir.IntConst(t, n.Wrap(1, true))
	}
	return ir.IntConst(t, n.Wrap(t.Bits, t.Unsigned))
}

func small(t ir.Type, n int64) *ir.Value { return number(t, num.Of(n)) }

func zero(t ir.Type) *ir.Value {
	switch t.Kind {
	case ir.Ptr:
		return &ir.Value{Op: ir.OpNull, Type: t}
	case ir.Float:
		return &ir.Value{Op: ir.OpConst, Type: t, Extra: &ir.Extra{}}
	}
	return small(t, 0)
}

// floatConst returns nil for a constant that a float64 cannot hold.
func floatConst(t ir.Type, c *constant.Float) *ir.Value {
	x, accuracy := math.NaN(), big.Exact
	if !c.NaN {
		x, accuracy = c.X.Float64()
	}
	if accuracy != big.Exact {
		return nil
	}
	return &ir.Value{Op: ir.OpConst, Type: t, Extra: &ir.Extra{Float: x}}
}

// elementsOf returns the members of an aggregate literal.
func elementsOf(c constant.Constant) ([]constant.Constant, bool) {
	switch c := c.(type) {
	case *constant.Struct:
		return c.Fields, true
	case *constant.Array:
		return c.Elems, true
	case *constant.Vector:
		return c.Elems, true
	}
	return nil, false
}

// mentions appends the addresses that occur in c.
func (m *module) mentions(addresses []*ir.Value, c constant.Constant) []*ir.Value {
	switch c.(type) {
	case *ll.Func, *ll.Global, *ll.Alias, *ll.IFunc:
		return append(addresses, m.addressOf(folded{base: m.symbol(c).Address}))
	case *constant.BlockAddress, *constant.Int, *constant.Float:
		return addresses
	}
	// llir has some forty kinds of constant expression, and no way to list their operands.
	fields := reflect.Indirect(reflect.ValueOf(c))
	for i := range fields.NumField() {
		if !fields.Field(i).CanInterface() {
			continue
		}
		switch field := fields.Field(i).Interface().(type) {
		case constant.Constant:
			addresses = m.mentions(addresses, field)
		case []constant.Constant:
			for _, element := range field {
				addresses = m.mentions(addresses, element)
			}
		}
	}
	return addresses
}
