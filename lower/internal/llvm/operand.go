package llvm

import (
	ll "github.com/llir/llvm/ir"
	"github.com/llir/llvm/ir/constant"
	"github.com/llir/llvm/ir/types"
	"github.com/llir/llvm/ir/value"

	"github.com/sunder/sunder/ir"
	"github.com/sunder/sunder/lower/internal/spell"
)

// operand is a lowered LLVM value.
type operand struct {
	parts []*ir.Value
	expr  spell.Expr
	route *route // of a pointer; nil if nothing is known
}

func scalarOperand(v *ir.Value, expr spell.Expr) *operand {
	return &operand{parts: []*ir.Value{v}, expr: expr}
}

func unwrap(v value.Value) value.Value {
	switch v := v.(type) {
	case *ll.Arg:
		return v.Value
	case *constant.Index:
		return v.Constant
	}
	return v
}

// uncast looks through the pointer casts of LLVM 14.
func uncast(v value.Value) value.Value {
	for range 8 { // unreachable code may cast a value to itself
		switch cast := unwrap(v).(type) {
		case *ll.InstBitCast:
			v = cast.From
		case *constant.ExprBitCast:
			v = cast.From
		default:
			return cast
		}
	}
	return v
}

// operand returns what v was lowered to. A constant may need instructions, which it emits.
func (f *function) operand(v value.Value) *operand {
	v = unwrap(v)
	if c, ok := v.(constant.Constant); ok {
		return f.constant(c)
	}
	if o := f.values[v]; o != nil {
		return o
	}
	if inst, ok := v.(ll.Instruction); ok && !f.checks.skipped[inst] {
		f.fail("%s is used before it is defined", v.Ident())
	}
	return f.arbitrary(v.Type())
}

// scalar returns the only part of a value.
func (f *function) scalar(v value.Value) *ir.Value { return f.operand(v).parts[0] }

// allParts flattens a list of operands.
func (f *function) allParts(values ...value.Value) (parts []*ir.Value) {
	for _, v := range values {
		if !isMetadata(v) {
			parts = append(parts, f.operand(v).parts...)
		}
	}
	return parts
}

func isMetadata(v value.Value) bool {
	_, ok := v.Type().(*types.MetadataType)
	return ok
}

// arbitrary returns any value of type t, which may derive from the given ones.
func (f *function) arbitrary(t types.Type, from ...*ir.Value) *operand {
	return f.eachPart(t, func(_ int, part ir.Type) *ir.Value { return f.anyValue(part, from...) })
}

func (f *function) anyValue(t ir.Type, from ...*ir.Value) *ir.Value {
	var carriers []*ir.Value
	for _, v := range from {
		if v.Op != ir.OpConst && v.Op != ir.OpNull && v.Type.Kind != ir.Bool {
			carriers = append(carriers, v)
		}
	}
	return f.b.Emit(ir.OpArbitrary, t, carriers...)
}

func (f *function) eachPart(t types.Type, lower func(i int, part ir.Type) *ir.Value) *operand {
	parts := f.shapeOf(t).parts
	o := &operand{parts: make([]*ir.Value, len(parts))}
	for i, p := range parts {
		o.parts[i] = lower(i, p.typ)
	}
	return o
}

// opaque lowers an operation with unknown effects, and a result of type t.
func (f *function) opaque(what string, t types.Type, args ...*ir.Value) *operand {
	emit := func(result ir.Type) *ir.Value {
		v := f.b.Emit(ir.OpOpaque, result, args...)
		v.Extra = &ir.Extra{Text: what}
		return v
	}
	if len(f.shapeOf(t).parts) == 0 {
		emit(ir.Type{})
	}
	return f.eachPart(t, func(_ int, part ir.Type) *ir.Value { return emit(part) })
}

func (f *function) constant(c constant.Constant) *operand {
	if o := f.optionalConstant(c); o != nil {
		return o
	}
	switch c := c.(type) {
	case *constant.Int:
		if s := f.shapeOf(c.Typ); !s.coarse {
			v := number(s.parts[0].typ, signedValue(c))
			return scalarOperand(v, spell.Named(v.Int.String(), nil))
		}
	case *ll.Func, *ll.Global, *ll.Alias, *ll.IFunc:
		return f.symbolOperand(c)
	case *constant.ExprBitCast:
		return f.bitCast(c.From, c.To)
	case *constant.ExprGetElementPtr:
		indices := make([]value.Value, len(c.Indices))
		for i, index := range c.Indices {
			indices[i] = index
		}
		return f.elementPointer(c.Type(), c.ElemType, c.Src, indices)
	case *constant.ZeroInitializer:
		if !f.shapeOf(c.Typ).coarse {
			return f.eachPart(c.Typ, func(_ int, part ir.Type) *ir.Value { return zero(part) })
		}
	case *constant.Poison:
		f.notePoison(c.Typ)
	}
	if s := f.shapeOf(c.Type()); !s.coarse {
		if parts, ok := f.constantParts(c, s); ok {
			return &operand{parts: parts}
		}
	}
	return f.arbitrary(c.Type(), f.mentions(nil, c)...)
}

func (f *function) constantParts(c constant.Constant, s *shape) (parts []*ir.Value, ok bool) {
	switch c := c.(type) {
	case *constant.Float:
		v := floatConst(s.parts[0].typ, c)
		return []*ir.Value{v}, v != nil
	case *constant.CharArray:
		for _, char := range c.X {
			parts = append(parts, small(integer(8), int64(char)))
		}
		return parts, true
	}
	if elements, ok := elementsOf(c); ok {
		for _, element := range elements {
			parts = append(parts, f.innerOperand(element).parts...)
		}
		return parts, true
	}
	x, ok := f.fold(c)
	if !ok {
		return nil, false
	}
	t := s.parts[0].typ
	switch {
	case x.base != nil:
		return []*ir.Value{f.convert(f.addressOf(x), t, 0)}, true
	case t.Kind != ir.Ptr:
		return []*ir.Value{number(t, x.number)}, true
	case x.number.Sign() == 0:
		return []*ir.Value{zero(t)}, true
	}
	return []*ir.Value{f.convert(number(f.word, x.number), t, 0)}, true
}

// innerOperand is operand for a place where poison only marks a value as unused.
func (f *function) innerOperand(v value.Value) *operand {
	if poison, ok := v.(*constant.Poison); ok {
		return f.arbitrary(poison.Typ)
	}
	return f.operand(v)
}

func (f *function) symbolOperand(c constant.Constant) *operand {
	if o := f.values[c]; o != nil {
		return o
	}
	address := f.addressOf(folded{base: f.symbol(c).Address})
	var o *operand
	if address.Op == ir.OpFunc {
		o = scalarOperand(address, spell.Named(address.Func.Name, nil))
	} else {
		o = variableOperand(address, address.Object)
		if object := address.Object; object.Pos.Line == 0 && !object.External {
			object.Pos = f.b.Pos
		}
	}
	f.values[c] = o
	return o
}

func variableOperand(address *ir.Value, object *ir.Object) *operand {
	o := scalarOperand(address, spell.Variable(object.Name, object.Source))
	o.route = &route{variable: true, whole: true, span: object.Size}
	return o
}
