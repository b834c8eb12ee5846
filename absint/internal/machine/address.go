package machine

import (
	"slices"

	"github.com/sunder/sunder/absint/ident"
	"github.com/sunder/sunder/absint/internal/product"
	"github.com/sunder/sunder/absint/memory"
	"github.com/sunder/sunder/absint/value"
	"github.com/sunder/sunder/ir"
	"github.com/sunder/sunder/ir/num"
)

func isAddress(x Scalar) bool {
	return x.Content.Targets != nil && !x.Content.Has(memory.Number) && x.Content.UnsetBits == 0
}

// addressArithmetic handles the operations under which an integer keeps the address that it carries.
func (m *Machine) addressArithmetic(register ident.ID, v *ir.Value, x, y Scalar) bool {
	if v.Op == ir.OpAdd && !isAddress(x) {
		x, y = y, x
	}
	plain := y.Content == memory.Plain()
	switch {
	case !isAddress(x):
		return false
	case v.Op == ir.OpSub && isAddress(y):
		result := Number(v.Type, product.Arbitrary(v.Type))
		if d := m.Distance(x, y); d != nil {
			result = Wrapped(v.Type, d)
		} else {
			// The distance leads from one block to the other.
			m.Memory.Escape(x.Content)
			m.Memory.Escape(y.Content)
		}
		m.Set(register, result)
	case v.Has(ir.NoOverflow) || !plain:
		return false
	case v.Op == ir.OpAdd:
		return m.moveAddress(register, x, m.Signed(y))
	case v.Op == ir.OpSub:
		return m.moveAddress(register, x, Sub(Int(0), m.Signed(y)))
	case (v.Op == ir.OpAnd || v.Op == ir.OpOr) && y.Expr.Op == value.OpConst:
		return m.tagAddress(register, v, x, m.Signed(y).Int) || v.Op == ir.OpAnd && m.maskAddress(register, v.Type, x, m.Signed(y).Int)
	default:
		return false
	}
	return true
}

// page is how far an integer may stray from its block and still be taken for an address in it: no block is that near to zero.
const page = 4096

// moveAddress adds to an address, unless the sum may be far from the block. It could then be another block's, or zero, or wrap.
func (m *Machine) moveAddress(register ident.ID, x Scalar, by *value.Expr) bool {
	sum := m.Offset(x, by)
	near := m.AtMost(Int(-page/2), sum.Expr)
	for _, b := range x.Content.Targets.Members() {
		near = near && (m.AtMost(sum.Expr, Int(page)) || m.Table.Site(b).Object != nil && m.AtMost(sum.Expr, Add(m.SizeOf(b), Int(page))))
	}
	if near {
		m.Set(register, sum)
	}
	return near
}

// alignmentOf returns a power of two that divides the address of b.
func (m *Machine) alignmentOf(b memory.Base) int64 {
	word := m.PointerType().Size()
	if family, allocated := m.FamilyOf(b); allocated && family == (Family{}) && m.AtMost(Int(word), m.SizeOf(b)) {
		return word
	}
	if o := m.Table.Site(b).Object; o != nil && !o.External {
		return min(max(o.Align, 1), page)
	}
	return 1
}

// tagAddress handles the low bits of the address of an aligned block, which are those of its offset.
func (m *Machine) tagAddress(register ident.ID, v *ir.Value, x Scalar, mask num.Int) bool {
	n, fits := mask.Int64()
	if !fits || v.Op == ir.OpOr && n < 0 || m.MayBeNull(x) || x.Content.Has(memory.Unknown) || slices.ContainsFunc(x.Content.Targets.Members(), func(b memory.Base) bool {
		align := m.alignmentOf(b)
		return n >= align || n < -align
	}) {
		return false
	}
	low := value.Binary(operators[v.Op], x.Expr, value.Const(mask))
	if v.Op == ir.OpAnd && n >= 0 {
		m.Set(register, Number(v.Type, low))
	} else {
		m.Set(register, Scalar{Type: x.Type, Content: x.Content, Expr: low})
	}
	return true
}

// maskAddress handles a test of alignment, and the rounding down of an address.
func (m *Machine) maskAddress(register ident.ID, t ir.Type, x Scalar, mask num.Int) bool {
	switch n, _ := mask.Int64(); {
	case n >= 0 && n < page:
		m.Set(register, Number(t, product.Among(num.Span(0, n))))
	case n < 0 && n >= -page && !m.MayBeNull(x):
		m.Set(register, m.Offset(x, product.Among(num.Span(n+1, 0))))
	default:
		return false
	}
	return true
}
