package machine

import (
	"slices"

	"github.com/sunder/sunder/absint/ident"
	"github.com/sunder/sunder/absint/internal/product"
	"github.com/sunder/sunder/absint/memory"
	"github.com/sunder/sunder/absint/value"
	"github.com/sunder/sunder/ir"
)

// A mirror is a register that was just loaded from memory or stored to it. What a
// guard learns of the register is then true of the memory too. Mirrors are no
// part of a state: they last until their block is written or the basic block ends.
type mirror struct {
	register ident.ID
	typ      ir.Type
	base     memory.Base
	// at is the one cell that holds the same value, if exact.
	at    memory.Selector
	exact bool
	// offset is set if the register holds an element that may be the end of a string.
	offset *value.Expr
	place  placeInString
}

// A placeInString is what is known of a mirror's offset.
type placeInString uint8

const (
	beforeLength placeInString = iota // at most the Length ghost
	beforeEnd                         // at most the End ghost
	anywhere
)

// mirrors is those that hold now, the oldest first.
type mirrors []mirror

const maxMirrors = 16

func (l *mirrors) add(r mirror) {
	if !r.exact && r.offset == nil {
		return
	}
	if len(*l) == maxMirrors {
		*l = slices.Delete(*l, 0, 1)
	}
	*l = append(*l, r)
}

// dropRegister ends the mirrors that may depend on a register.
func (l *mirrors) dropRegister(id ident.ID) {
	for i := len(*l) - 1; i >= 0; i-- {
		r := &(*l)[i]
		if r.offset != nil && (r.offset.ID == id || r.offset.X != nil) {
			r.offset = nil
		}
		if r.register == id || r.offset == nil && !r.exact {
			*l = slices.Delete(*l, i, i+1)
		}
	}
}

// dropBlock ends the mirrors of the cells of b.
func (l *mirrors) dropBlock(b memory.Base) {
	*l = slices.DeleteFunc(*l, func(r mirror) bool { return r.base == b })
}

func (l *mirrors) clear() { *l = (*l)[:0] }

// Fork returns a function that makes a copy of the present state current, with its mirrors.
func (w *workspace) Fork() (resume func()) {
	return w.resumer(w.Clone())
}

// Suspend returns a function that makes the present state itself current again, with its mirrors.
func (w *workspace) Suspend() (resume func()) { return w.resumer(w.State) }

func (w *workspace) resumer(state *product.State) func() {
	mirrors := append([]mirror(nil), w.mirrors...)
	return func() { w.State, w.mirrors = state, append(w.mirrors[:0], mirrors...) }
}

// Mirrored returns the identifier of the cell that a register mirrors, or 0.
func (w *workspace) Mirrored(register ident.ID) ident.ID {
	for _, r := range w.mirrors {
		if r.register == register && r.exact {
			return w.cellOf(r)
		}
	}
	return 0
}

func (w *workspace) cellOf(r mirror) ident.ID {
	o := &w.operand
	*o = memory.Operand{Sources: o.Sources[:0]}
	if w.Memory.Access(r.base, r.at, r.typ, o); len(o.Sources) != 1 || o.Sources[0].Summary {
		return 0
	}
	return o.Sources[0].ID
}

// narrow applies what is learnt of a pointer to its registers and to the cells that they mirror.
func (w *workspace) narrow(p Scalar, change func(memory.Content) memory.Content) {
	for _, register := range [...]ident.ID{p.Register, p.Root} {
		if register == 0 {
			continue
		}
		old := w.Memory.PointsTo(register)
		c := change(old)
		if c == old || old.Has(memory.Number) {
			continue
		}
		w.Memory.Bind(register, c)
		if c.Targets == nil {
			w.Values.Forget(register)
		}
		for _, r := range w.mirrors {
			if r.register == register && r.exact {
				w.writeBack(r, c)
			}
		}
	}
}

// Narrow replaces the content of a pointer by a smaller one.
func (w *workspace) Narrow(p Scalar, c memory.Content) {
	p.Root = 0
	w.narrow(p, func(memory.Content) memory.Content { return c })
}

func (w *workspace) writeBack(r mirror, c memory.Content) {
	if w.Memory.Status(r.base)&memory.Live != 0 {
		w.Memory.Assign(r.base, r.at, r.typ, c, true, &w.sub)
		w.apply(value.Var(r.register))
	}
}

// Reflect passes on to memory what is now known of the number in a register.
func (m *Machine) Reflect(register ident.ID) {
	for _, r := range m.mirrors {
		if r.register != register || m.IsBottom() {
			continue
		}
		x := m.Get(register, r.typ)
		if r.offset != nil {
			m.locateEnd(r, x)
		}
		if r.exact && x.Content == memory.Plain() {
			m.reflectNumber(r, x)
		}
	}
}

func (w *workspace) reflectNumber(r mirror, x Scalar) {
	cell := w.cellOf(r)
	if cell == 0 || cell.Sort() != ident.Int || !w.Range(value.Var(cell)).Leq(w.Range(x.Expr)) {
		w.writeBack(r, x.Content)
	}
}

// locateEnd uses that an element at or before a string's end is zero only at the end.
func (m *Machine) locateEnd(r mirror, x Scalar) {
	zero, nonzero := m.IsNull(x), !m.MayBeNull(x)
	if x.Content == memory.Plain() {
		n := m.Range(x.Expr)
		only, single := n.Singleton()
		zero, nonzero = single && only.IsZero(), !n.Contains(Int(0).Int)
	}
	status, next := m.Memory.Status(r.base), Add(r.offset, Int(r.typ.Size()))
	switch measured := status&memory.Measured != 0; {
	case r.place == anywhere && zero && !measured:
		m.noteZero(r.base, r.offset)
	case r.place == beforeLength && measured && zero:
		m.Assume(Eq(r.offset, m.ghost(r.base, memory.Length)))
	case r.place == beforeLength && measured && nonzero:
		m.Assume(Le(next, m.ghost(r.base, memory.Length)))
	case r.place == beforeEnd && status&memory.Ended != 0 && nonzero:
		m.Assume(Le(next, m.ghost(r.base, memory.End)))
	}
}
