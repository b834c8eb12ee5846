package llvm

import (
	ll "github.com/llir/llvm/ir"
	"github.com/llir/llvm/ir/constant"
	"github.com/llir/llvm/ir/enum"
	"github.com/llir/llvm/ir/value"

	"github.com/sunder/sunder/ir"
	"github.com/sunder/sunder/lower/internal/link"
	"github.com/sunder/sunder/lower/internal/spell"
)

// The address of a weak declaration is null if nothing defines it. A constant byte of unknown
// value says which, so that one test of the address settles every later use of it.

func isOptional(v value.Value) bool {
	switch v := v.(type) {
	case *ll.Func:
		return v.Linkage == enum.LinkageExternWeak
	case *ll.Global:
		return v.Linkage == enum.LinkageExternWeak
	}
	return false
}

// optionalIn returns the weak declaration that v is, behind any casts, or nil.
func optionalIn(v value.Value) value.Value {
	switch v := uncast(v).(type) {
	case *constant.ExprPtrToInt:
		return optionalIn(v.From)
	default:
		if isOptional(v) {
			return v
		}
	}
	return nil
}

// isPresent emits the test of whether a weak declaration has a definition.
func (f *function) isPresent(declaration value.Value) *ir.Value {
	flag := f.presence[declaration]
	if flag == nil {
		name := f.symbol(declaration).Name
		flag = &link.Symbol{Name: "&" + name, Linkage: link.Declared, PresenceOf: name,
			Address: f.objectAddress(&ir.Object{Storage: ir.Global, Size: 1, ReadOnly: true, External: true})}
		f.presence[declaration] = flag
	}
	present := f.b.Emit(ir.OpLoad, integer(8), f.addressOf(folded{base: flag.Address}))
	return f.b.Emit(ir.OpNe, boolean, present, small(present.Type, 0))
}

// testPresence lowers the comparison of a weak declaration with null. It returns nil for any other.
func (f *function) testPresence(inst *ll.InstICmp) *operand {
	declaration, other := optionalIn(inst.X), inst.Y
	if declaration == nil {
		declaration, other = optionalIn(inst.Y), inst.X
	}
	if _, null := other.(*constant.Null); declaration == nil || !null && !isFalse(other) {
		return nil
	}
	switch inst.Pred {
	case enum.IPredNE:
		return scalarOperand(f.isPresent(declaration), spell.Expr{})
	case enum.IPredEQ:
		return scalarOperand(f.b.Emit(ir.OpNot, boolean, f.isPresent(declaration)), spell.Expr{})
	}
	return nil
}

// optionalConstant lowers a constant that depends on a weak declaration. It returns nil for any other.
func (f *function) optionalConstant(c constant.Constant) *operand {
	switch c := c.(type) {
	case *ll.Func, *ll.Global:
		if isOptional(c) {
			o := *f.symbolOperand(c)
			o.parts = []*ir.Value{f.b.Emit(ir.OpSelect, f.pointer, f.isPresent(c), o.parts[0], zero(f.pointer))}
			return &o
		}
	case *constant.ExprPtrToInt:
		if optionalIn(c.From) != nil {
			return f.cast(c.From, c.To, 0)
		}
	case *constant.ExprICmp:
		return f.testPresence(&ll.InstICmp{Pred: c.Pred, X: c.X, Y: c.Y})
	case *constant.ExprZExt:
		if _, ok := c.From.(*constant.ExprICmp); ok {
			return f.cast(c.From, c.To, 0)
		}
	}
	return nil
}
