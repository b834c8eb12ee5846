package mullcode

import (
	"slices"

	"github.com/sunder/sunder/frontend/mull"
	"github.com/sunder/sunder/ir"
	"github.com/sunder/sunder/ir/num"
)

// typeOf gives equal tags to just those references that have equal types.
func typeOf(t mull.Type) ir.Type {
	switch {
	case t.Kind == mull.Endless:
		return ir.Type{Kind: ir.Ptr, Tag: uint32(mull.Endless)}
	case t.IsPointer() || t.IsObject():
		return ir.Type{Kind: ir.Ptr, Tag: uint32(t.Pointers)*uint32(mull.Endless+1) + uint32(t.Kind)}
	}
	return ir.Type{Kind: [...]ir.Kind{mull.Int: ir.Int, mull.Bool: ir.Bool, mull.String: ir.String}[t.Kind]}
}

var operations = map[mull.Op]struct {
	op      ir.Op
	flags   ir.Flags
	swapped bool
}{
	mull.Add: {op: ir.OpAdd}, mull.Sub: {op: ir.OpSub}, mull.Mul: {op: ir.OpMul},
	mull.Div: {op: ir.OpDiv, flags: ir.Signed | ir.Exact},
	mull.And: {op: ir.OpAnd}, mull.Or: {op: ir.OpOr}, mull.Concat: {op: ir.OpConcat},
	mull.Eq: {op: ir.OpEq}, mull.Ne: {op: ir.OpNe},
	mull.Lt: {op: ir.OpLt, flags: ir.Signed}, mull.Gt: {ir.OpLt, ir.Signed, true},
	mull.Le: {op: ir.OpLe, flags: ir.Signed}, mull.Ge: {ir.OpLe, ir.Signed, true},
}

// value evaluates e. An object may be one that a location owns.
func (g *emitter) value(e *mull.Expr) *ir.Value {
	t := typeOf(e.Type)
	switch e.Op {
	case mull.IntLit, mull.BoolLit:
		return ir.IntConst(t, num.OfBig(e.Int))
	case mull.StringLit:
		return g.text(e.Str)
	case mull.Arbitrary:
		return g.operation(ir.OpArbitrary, t, e.Pos)
	case mull.Read:
		return g.at(e.Pos).Emit(ir.OpLoad, t, g.addresses[e.Var])
	case mull.AddrOf:
		g.value(e.X) // only an assigned variable has an address
		return g.addresses[e.X.Var]
	case mull.Deref:
		return g.operation(ir.OpLoad, t, e.Pos, e.X)
	case mull.Access:
		return g.loadField(e, g.record(e.X, e.Pos), g.value(e.Y))
	case mull.ObjectLit:
		return g.allocate(e, ir.Stack, e.Pos)
	case mull.New:
		return g.allocate(e.X, ir.Heap, e.Pos)
	case mull.Not:
		return g.operation(ir.OpNot, t, e.Pos, e.X)
	case mull.Neg:
		x := g.value(e.X)
		if x.Op == ir.OpConst {
			return ir.IntConst(t, x.Int.Neg())
		}
		return g.at(e.Pos).Emit(ir.OpSub, t, ir.IntConst(t, num.Of(0)), x)
	}
	binary := operations[e.Op]
	v := g.operation(binary.op, t, e.Pos, e.X, e.Y)
	v.Flags = binary.flags
	if binary.swapped {
		slices.Reverse(v.Args)
		slices.Reverse(v.Names)
	}
	return v
}

func (g *emitter) operation(op ir.Op, t ir.Type, pos ir.Pos, operands ...*mull.Expr) *ir.Value {
	args := make([]*ir.Value, len(operands))
	for i, operand := range operands {
		args[i] = g.value(operand)
	}
	v := g.at(pos).Emit(op, t, args...)
	v.Names = spell(operands...)
	return v
}

func spell(operands ...*mull.Expr) []string {
	names := make([]string, len(operands))
	for i, operand := range operands {
		names[i] = operand.Spelling()
	}
	return names
}

func (g *emitter) text(s string) *ir.Value {
	if g.strings[s] == nil {
		g.strings[s] = &ir.Value{Op: ir.OpConst, Type: ir.Type{Kind: ir.String}, Extra: &ir.Extra{Text: s}}
	}
	return g.strings[s]
}
