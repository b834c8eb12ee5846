package machine

import (
	"strconv"

	"github.com/sunder/sunder/absint/internal/machine/registry"
	"github.com/sunder/sunder/absint/internal/survey"
	"github.com/sunder/sunder/absint/memory"
	"github.com/sunder/sunder/ir"
)

// This file has what only the models of library functions need.

// Probe checks operations that only some executions carry out, and leaves the state as it is.
func (m *Machine) Probe(operations func()) {
	if m.IsBottom() {
		return
	}
	resume, step := m.Suspend(), m.Step
	m.Switch(m.Clone())
	operations()
	resume()
	m.Step = step
}

// Private returns a pointer to arbitrary bytes that the C library keeps from one call to the next.
func (m *Machine) Private(name string, size int64) Scalar {
	model := ir.Object{Name: name, Size: size, External: true}
	m.outside.Add(m.Library(model), registry.Private)
	return m.LibraryPointer(model)
}

// Literal returns a pointer to a constant copy of text, with a final zero.
func (m *Machine) Literal(text string) Scalar {
	return m.LibraryPointer(ir.Object{Name: strconv.Quote(text), Size: int64(len(text)) + 1, ReadOnly: true, Init: []ir.Datum{{Bytes: []byte(text)}}})
}

// NewText is LibraryString for a string that is told apart from those of other instructions, so that its length is tracked.
func (m *Machine) NewText(name string, readOnly bool) Scalar {
	site := m.Library(ir.Object{Name: name, Storage: ir.Stack, Size: ir.UnknownSize, ReadOnly: readOnly})
	length := m.Between(Int(0), Int(m.maxText()-1))
	return m.Allocate(Block{Site: site, Activation: uint32(m.Origin(name)), Size: Add(length, Int(1)), Init: func(p Scalar) {
		b, _ := p.Content.Targets.Only()
		m.Memory.Fill(memory.Place{Base: b}, memory.At(memory.MaxOffset), memory.Filler{Any: true}, true, &m.sub)
		m.apply(nil)
		m.setString(b, length)
	}})
}

// Room returns how many bytes there certainly are from p to the end of its block, up to most.
func (m *Machine) Room(p Scalar, most int64) int64 {
	p = m.Fresh(p)
	for _, b := range p.Content.Targets.Members() {
		if m.Table.Site(b).Object != nil && !m.outside.IsUnsized(b) && m.Memory.Status(b)&memory.Live != 0 {
			if room := m.Range(Sub(m.SizeOf(b), p.Expr)); !room.IsEmpty() {
				most = min(most, clamp(room.Lo()))
			}
		}
	}
	return most
}

// Unwind ends the executions that leave by longjmp, an exception or the end of a
// thread. They go on elsewhere, with no knowledge of which blocks are still to be freed.
func (m *Machine) Unwind() {
	m.left.Jumps++
	m.leave(true)
	if m.HasHeap() && !m.IsBottom() {
		for b := range m.Memory.Bases() {
			if m.Memory.Status(b)&memory.Live != 0 {
				m.doubtLeak(b, "is live when control leaves by a jump or an exception")
			}
		}
	}
	m.Kill()
}

// Allocators returns the functions whose blocks the view b may be, with nil for a call through a pointer, and whether it may be a variable.
func (m *Machine) Allocators(b memory.Base) (functions []*ir.Function, variable bool) {
	if v := m.viewOf(b); v != nil {
		for _, t := range v.home.Targets {
			switch o := t.Object; {
			case o.Kind == survey.Variable && !o.Var.External:
				variable = true
			case o.Kind != survey.Heap || o.Calls[0].Op != ir.OpCall:
			case o.Calls[0].Args[0].Op == ir.OpFunc:
				functions = append(functions, o.Calls[0].Args[0].Func)
			default:
				functions = append(functions, nil)
			}
		}
	}
	return functions, variable
}
