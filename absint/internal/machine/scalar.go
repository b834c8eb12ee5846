package machine

import (
	"github.com/sunder/sunder/absint/ident"
	"github.com/sunder/sunder/absint/internal/product"
	"github.com/sunder/sunder/absint/memory"
	"github.com/sunder/sunder/absint/value"
	"github.com/sunder/sunder/ir"
	"github.com/sunder/sunder/ir/num"
)

// Scalar is a value in its two halves. A plain integer lies in the range of its Type.
type Scalar struct {
	Type    ir.Type
	Content memory.Content
	// Expr is the number or offset. It is unused if Content has neither.
	Expr *value.Expr
	// Register holds the scalar, if it is not a constant.
	Register ident.ID
	// Root is the register of the pointer that this one is an offset from.
	Root ident.ID
	// Name is the source's spelling, or "".
	Name string
}

// Number returns a plain number, which must lie in the range of t.
func Number(t ir.Type, e *value.Expr) Scalar {
	return Scalar{Type: t, Content: memory.Plain(), Expr: e}
}

// PointerType returns the type of pointers.
func (w *workspace) PointerType() ir.Type {
	return ir.Type{Kind: ir.Ptr, Bits: w.Table.Program.PointerBits}
}

// PointerTo returns a pointer to the start of b.
func (w *workspace) PointerTo(b memory.Base) Scalar {
	return Scalar{Type: w.PointerType(), Content: memory.Content{Targets: w.Table.Single(b)}, Expr: Int(0)}
}

// Null returns the null pointer. why says where it comes from, in a note on the instruction.
func (m *Machine) Null(why string) Scalar {
	return Scalar{Type: m.PointerType(), Content: memory.Content{Flags: memory.Null | memory.NullSeen, Origin: m.Origin(why)}, Expr: Int(0)}
}

// Arbitrary returns any value of type t. why says where an unknown pointer comes from.
func (m *Machine) Arbitrary(t ir.Type, why string) Scalar {
	if t.Kind == ir.Ptr {
		return Scalar{Type: t, Content: memory.Content{Flags: memory.Unknown, Origin: m.Origin(why)}, Expr: Int(0)}
	}
	return Number(t, product.Arbitrary(t))
}

// Set puts x in a register.
func (w *workspace) Set(register ident.ID, x Scalar) {
	w.Memory.Bind(register, x.Content)
	if x.Content.HasNumber(x.Type) {
		w.Values.Assign(register, x.Expr, true)
	} else {
		w.Values.Forget(register)
	}
}

// Get returns what a register of type t holds.
func (w *workspace) Get(register ident.ID, t ir.Type) Scalar {
	return Scalar{Type: t, Content: w.Memory.PointsTo(register), Expr: value.Var(register), Register: register}
}

// Fresh returns x as its register has it now, after operations that may have renamed or refined it.
func (w *workspace) Fresh(x Scalar) Scalar {
	if x.Register != 0 {
		x.Content = w.Memory.PointsTo(x.Register)
	}
	return x
}

// Keep moves x to a temporary register, which follows the renaming of blocks.
func (w *workspace) Keep(x Scalar) Scalar {
	register := w.Temp(memory.SortOf(x.Type))
	w.Set(register, x)
	kept := w.Get(register, x.Type)
	kept.Name = x.Name
	return kept
}

// Integer returns x as a signed or unsigned number. An address loses its meaning, and escapes.
func (m *Machine) Integer(x Scalar, signed bool) *value.Expr {
	x = m.ComputeWith(x)
	t := x.Type
	if x.Content != memory.Plain() {
		if m.IsNull(x) {
			return Int(0)
		}
		m.Memory.Escape(x.Content)
		if t.Kind == ir.Ptr {
			t.Kind = ir.Int
		}
		t.Unsigned = !signed
		return product.Arbitrary(t)
	}
	switch {
	case t.Kind == ir.Bool && signed:
		return Sub(Int(0), x.Expr)
	case t.Kind != ir.Int || t.Bits == 0 || t.Unsigned != signed:
		return x.Expr
	}
	return wrap(x.Expr, t.Bits, !signed)
}

// Signed and Unsigned are the two readings of Integer.
func (m *Machine) Signed(x Scalar) *value.Expr { return m.Integer(x, true) }

// Unsigned returns x as an unsigned number.
func (m *Machine) Unsigned(x Scalar) *value.Expr { return m.Integer(x, false) }

func wrap(e *value.Expr, bits uint16, unsigned bool) *value.Expr {
	if e.Op == value.OpConst {
		if n := e.Int.Wrap(bits, unsigned); n != e.Int {
			return value.Const(n)
		}
		return e
	}
	return value.Wrap(e, bits, unsigned)
}

// Wrapped returns the integer of type t that has the low bits of e.
func Wrapped(t ir.Type, e *value.Expr) Scalar {
	switch {
	case t.Kind == ir.Bool:
		return Number(t, wrap(e, 1, true))
	case t.Bits == 0:
		return Number(t, e)
	}
	return Number(t, wrap(e, t.Bits, t.Unsigned))
}

// Convert returns x as type t. signed says how integers are read and made from floats.
func (m *Machine) Convert(x Scalar, t ir.Type, signed bool) Scalar {
	from := x.Type
	if t.Kind != ir.Int || t.Bits != from.Bits {
		x = m.ComputeWith(x)
	}
	switch {
	case from == t:
		return x
	case !x.Content.HasValue():
		return Scalar{Type: t, Content: x.Content}
	case from.Kind == ir.String || t.Kind == ir.String:
		return m.Arbitrary(t, "")
	case from.Kind == ir.Float:
		return m.fromFloat(x, t, signed)
	case t.Kind == ir.Float:
		return Number(t, &value.Expr{Op: value.OpToFloat, Sort: ident.Float, Bits: t.Bits, X: m.Integer(x, signed)})
	case t.Kind == ir.Ptr:
		return m.ToPointer(x, t)
	case from.Bits == t.Bits && x.Content.Targets != nil && !x.Content.Has(memory.Number):
		return Scalar{Type: t, Content: x.Content, Expr: x.Expr}
	}
	unset := memory.Content{UnsetBits: x.Content.UnsetBits, Flags: x.Content.Flags & memory.UnsetSeen}
	if x.Content.UnsetBits != 0 && x.Content.Flags&^memory.UnsetSeen == memory.Number && x.Content.Targets == nil {
		x.Content = memory.Plain()
	}
	if t.Bits <= from.Bits {
		signed = !from.Unsigned && from.Kind != ir.Bool
	}
	y := Wrapped(t, m.Integer(x, signed))
	if t.Bits > from.Bits && (!signed || !t.Unsigned) {
		y.Expr = m.Integer(x, signed)
	}
	if unset.UnsetBits &= lowBits(min(t.Bits, from.Bits)); unset.UnsetBits != 0 {
		y.Content = y.Content.Join(unset)
	}
	return y
}

func lowBits(n uint16) uint64 {
	if n == 0 || n >= 64 {
		return ^uint64(0)
	}
	return 1<<n - 1
}

func (m *Machine) fromFloat(x Scalar, t ir.Type, signed bool) Scalar {
	switch {
	case x.Content != memory.Plain() || t.Kind == ir.Ptr:
		return m.Arbitrary(t, "the pointer is made from a float here")
	case t.Kind == ir.Float:
		return Number(t, &value.Expr{Op: value.OpToFloat, Sort: ident.Float, Bits: t.Bits, X: x.Expr})
	}
	n := &value.Expr{Op: value.OpToInt, X: x.Expr}
	if !m.Range(n).Leq(num.OfWidth(t.Bits, !signed)) {
		return Number(t, product.Arbitrary(t))
	}
	return Wrapped(t, n)
}

// ToPointer reads an integer, which may carry an address, as a pointer.
func (m *Machine) ToPointer(x Scalar, t ir.Type) Scalar {
	c := x.Content
	if c == memory.Plain() && x.Expr.Op == value.OpConst && x.Type.Bits == t.Bits && x.Expr.Int.Wrap(t.Bits, false).Equal(num.Of(-1)) {
		return m.MinusOne()
	}
	if c.Has(memory.Number) {
		c.Flags &^= memory.Number
		if n, single := m.Range(x.Expr).Singleton(); single && n.IsZero() {
			c.Flags |= memory.Null | memory.NullSeen
			c.Origin = m.Origin("the null pointer comes from here")
		} else {
			c.Flags |= memory.Unknown
			c.Origin = m.Origin("the pointer is made from an integer here")
		}
	}
	return Scalar{Type: t, Content: c, Expr: x.Expr}
}

// Offset returns p plus a number of bytes.
func (w *workspace) Offset(p Scalar, bytes *value.Expr) Scalar {
	if p.Register != 0 && p.Root == 0 {
		p.Root = p.Register
	}
	p.Register = 0
	if p.Content.Has(memory.Unchecked) && !w.mayHaveFailed(p.Content) {
		p.Content.Flags &^= memory.Unchecked
	}
	if p.Content.Has(memory.Null|memory.Unchecked|memory.Tacit) && !isZero(bytes) {
		if n, single := w.Range(bytes).Singleton(); !single || !n.IsZero() {
			p.Content.Flags |= memory.Moved
		}
	}
	if p.Content.Targets != nil {
		p.Expr = Add(p.Expr, bytes)
	}
	return p
}

// OneOf returns a value that may be either of two pointers.
func (w *workspace) OneOf(p, q Scalar) Scalar {
	switch {
	case q.Content.Targets == nil:
	case p.Content.Targets == nil:
		p.Expr = q.Expr
	default:
		p.Expr = product.Among(w.Range(p.Expr).Join(w.Range(q.Expr)))
	}
	return Scalar{Type: p.Type, Content: p.Content.Join(q.Content), Expr: p.Expr}
}

// Float returns x, a float, as an expression.
func (w *workspace) Float(x Scalar) *value.Expr {
	if x.Content != memory.Plain() {
		return product.Arbitrary(x.Type)
	}
	return x.Expr
}
