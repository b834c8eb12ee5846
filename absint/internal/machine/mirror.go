package machine

import (
	"github.com/sunder/sunder/absint/ident"
	"github.com/sunder/sunder/absint/internal/product"
	"github.com/sunder/sunder/absint/memory"
	"github.com/sunder/sunder/absint/value"
	"github.com/sunder/sunder/ir"
)

// A mirror is a register that was just loaded from memory or stored to it. What a
// guard learns of the register is then true of the memory too. Mirrors are no
// part of a state: they last until the next write or the end of the basic block.
type mirror struct {
	register ident.ID
	typ      ir.Type
	base     memory.Base
	// at is the one cell that holds the same value, if exact.
	at    memory.Selector
	exact bool
	// offset is set if the register holds an element at or before the end of a string.
	offset *value.Expr
	// pastLength is set if offset is only known to be at most the End ghost.
	pastLength bool
}

const maxMirrors = 16

func (m *Machine) remember(r mirror) {
	if len(m.mirrors) == maxMirrors {
		m.mirrors = append(m.mirrors[:0], m.mirrors[1:]...)
	}
	m.mirrors = append(m.mirrors, r)
}

// Fork returns a function that makes a copy of the present state current, with its mirrors.
func (m *Machine) Fork() (resume func()) {
	return m.resumer(m.Clone())
}

// Suspend returns a function that makes the present state itself current again, with its mirrors.
func (m *Machine) Suspend() (resume func()) { return m.resumer(m.State) }

func (m *Machine) resumer(state *product.State) func() {
	mirrors := append([]mirror(nil), m.mirrors...)
	return func() { m.State, m.mirrors = state, append(m.mirrors[:0], mirrors...) }
}

// Mirrored returns the identifier of the cell that a register mirrors, or 0.
func (m *Machine) Mirrored(register ident.ID) ident.ID {
	for _, r := range m.mirrors {
		if r.register == register && r.exact {
			return m.cellOf(r)
		}
	}
	return 0
}

func (m *Machine) cellOf(r mirror) ident.ID {
	o := &m.operand
	*o = memory.Operand{Sources: o.Sources[:0]}
	if m.Memory.Access(r.base, r.at, r.typ, o); len(o.Sources) != 1 || o.Sources[0].Summary {
		return 0
	}
	return o.Sources[0].ID
}

// narrow applies what is learnt of a pointer to its registers and to the cells that they mirror.
func (m *Machine) narrow(p Scalar, change func(memory.Content) memory.Content) {
	for _, register := range [...]ident.ID{p.Register, p.Root} {
		if register == 0 {
			continue
		}
		old := m.Memory.PointsTo(register)
		c := change(old)
		if c == old || old.Has(memory.Number) {
			continue
		}
		m.Memory.Bind(register, c)
		if c.Targets == nil {
			m.Values.Forget(register)
		}
		for _, r := range m.mirrors {
			if r.register == register && r.exact {
				m.writeBack(r, c)
			}
		}
	}
}

// Narrow replaces the content of a pointer by a smaller one.
func (m *Machine) Narrow(p Scalar, c memory.Content) {
	p.Root = 0
	m.narrow(p, func(memory.Content) memory.Content { return c })
}

func (m *Machine) writeBack(r mirror, c memory.Content) {
	if m.Memory.Status(r.base)&memory.Live != 0 {
		m.Memory.Assign(r.base, r.at, r.typ, c, true, &m.sub)
		m.apply(value.Var(r.register))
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

func (m *Machine) reflectNumber(r mirror, x Scalar) {
	cell := m.cellOf(r)
	if cell == 0 || cell.Sort() != ident.Int || !m.Range(value.Var(cell)).Leq(m.Range(x.Expr)) {
		m.writeBack(r, x.Content)
	}
}

// locateEnd uses that an element at or before a string's end is zero only at the end.
func (m *Machine) locateEnd(r mirror, x Scalar) {
	known, ghost := memory.Measured, memory.Length
	if r.pastLength {
		known, ghost = memory.Ended, memory.End
	}
	if m.Memory.Status(r.base)&known == 0 {
		return
	}
	zero, nonzero := m.IsNull(x), !m.MayBeNull(x)
	if x.Content == memory.Plain() {
		n := m.Range(x.Expr)
		only, single := n.Singleton()
		zero, nonzero = single && only.IsZero(), !n.Contains(Int(0).Int)
	}
	switch length := m.ghost(r.base, ghost); {
	case zero && !r.pastLength:
		m.Assume(Eq(r.offset, length))
	case nonzero:
		m.Assume(Le(Add(r.offset, Int(r.typ.Size())), length))
	}
}
