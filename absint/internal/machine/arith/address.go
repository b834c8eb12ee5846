package arith

import (
	"slices"

	"github.com/sunder/sunder/absint/ident"
	"github.com/sunder/sunder/absint/internal/machine"
	"github.com/sunder/sunder/absint/internal/product"
	"github.com/sunder/sunder/absint/memory"
	"github.com/sunder/sunder/absint/value"
	"github.com/sunder/sunder/ir"
	"github.com/sunder/sunder/ir/num"
)

func isAddress(x machine.Scalar) bool {
	return x.Content.Targets != nil && !x.Content.Has(memory.Number) && x.Content.UnsetBits == 0
}

// addressArithmetic handles the operations under which an integer keeps the address that it carries.
func addressArithmetic(m *machine.Machine, register ident.ID, v *ir.Value, x, y machine.Scalar) bool {
	if v.Op == ir.OpAdd && !isAddress(x) {
		x, y = y, x
	}
	plain := y.Content == memory.Plain()
	switch {
	case !isAddress(x):
		return false
	case v.Op == ir.OpSub && isAddress(y):
		result := machine.Number(v.Type, product.Arbitrary(v.Type))
		if d := m.Distance(x, y); d != nil {
			result = machine.Wrapped(v.Type, d)
		} else {
			// The distance leads from one block to the other.
			m.Memory.Escape(x.Content)
			m.Memory.Escape(y.Content)
		}
		m.Set(register, result)
	case v.Has(ir.NoOverflow) || !plain:
		return false
	case v.Op == ir.OpAdd:
		return moveAddress(m, register, x, m.Signed(y))
	case v.Op == ir.OpSub:
		return moveAddress(m, register, x, machine.Sub(machine.Int(0), m.Signed(y)))
	case (v.Op == ir.OpAnd || v.Op == ir.OpOr) && y.Expr.Op == value.OpConst:
		return tagAddress(m, register, v, x, m.Signed(y).Int) || v.Op == ir.OpAnd && maskAddress(m, register, v.Type, x, m.Signed(y).Int)
	default:
		return false
	}
	return true
}

// page is how far an integer may stray from its block and still be taken for an address in it: no block is that near to zero.
const page = 4096

// moveAddress adds to an address, unless the sum may be far from the block. It could then be another block's, or zero, or wrap.
func moveAddress(m *machine.Machine, register ident.ID, x machine.Scalar, by *value.Expr) bool {
	sum := m.Offset(x, by)
	near := m.AtMost(machine.Int(-page/2), sum.Expr)
	for _, b := range x.Content.Targets.Members() {
		near = near && (m.AtMost(sum.Expr, machine.Int(page)) || m.Table.Site(b).Object != nil && m.AtMost(sum.Expr, machine.Add(m.SizeOf(b), machine.Int(page))))
	}
	if near {
		m.Set(register, sum)
	}
	return near
}

// alignmentOf returns a power of two that divides the address of b.
func alignmentOf(m *machine.Machine, b memory.Base) int64 {
	word := m.PointerType().Size()
	if family, allocated := m.FamilyOf(b); allocated && family == (machine.Family{}) && m.AtMost(machine.Int(word), m.SizeOf(b)) {
		return word
	}
	if o := m.Table.Site(b).Object; o != nil && !o.External {
		return min(max(o.Align, 1), page)
	}
	return 1
}

// tagAddress handles the low bits of the address of an aligned block, which are those of its offset.
func tagAddress(m *machine.Machine, register ident.ID, v *ir.Value, x machine.Scalar, mask num.Int) bool {
	n, fits := mask.Int64()
	if !fits || v.Op == ir.OpOr && n < 0 || m.MayBeNull(x) || x.Content.Has(memory.Unknown) || slices.ContainsFunc(x.Content.Targets.Members(), func(b memory.Base) bool {
		align := alignmentOf(m, b)
		return n >= align || n < -align
	}) {
		return false
	}
	low := value.Binary(operators[v.Op], x.Expr, value.Const(mask))
	if v.Op == ir.OpAnd && n >= 0 {
		m.Set(register, machine.Number(v.Type, low))
	} else {
		m.Set(register, machine.Scalar{Type: x.Type, Content: x.Content, Expr: low})
	}
	return true
}

// maskAddress handles a test of alignment, and the rounding down of an address.
func maskAddress(m *machine.Machine, register ident.ID, t ir.Type, x machine.Scalar, mask num.Int) bool {
	switch n, _ := mask.Int64(); {
	case n >= 0 && n < page:
		m.Set(register, machine.Number(t, product.Among(num.Span(0, n))))
	case n < 0 && n >= -page && !m.MayBeNull(x):
		m.Set(register, m.Offset(x, product.Among(num.Span(n+1, 0))))
	default:
		return false
	}
	return true
}
