package machine

import (
	"github.com/sunder/sunder/absint/internal/machine/registry"
	"github.com/sunder/sunder/absint/memory"
	"github.com/sunder/sunder/absint/value"
	"github.com/sunder/sunder/ir"
	"github.com/sunder/sunder/ir/num"
)

// IsOutside reports whether a client, the C library or the system owns o.
func (m *Machine) IsOutside(o *ir.Object) bool { return m.outside.Has(o) }

// elementOf returns the size of the elements that the Length ghost of b counts up to a zero one.
func (m *Machine) elementOf(b memory.Base) int64 {
	if m.outside.KindOf(b) == registry.Vector {
		return m.PointerType().Size()
	}
	return 1
}

// Library returns the object that the C library keeps under the name of model, which describes it on first use.
// One that is External has arbitrary contents, which unknown code may change.
func (m *Machine) Library(model ir.Object) *ir.Object { return m.outside.Library(model) }

// LibraryPointer returns a pointer to the start of Library(model).
func (m *Machine) LibraryPointer(model ir.Object) Scalar {
	return m.PointerTo(m.Table.AddrOf(memory.Site{Object: m.Library(model)}))
}

// LibraryString returns a pointer to one of the read-only strings that the C library keeps under a name.
func (m *Machine) LibraryString(name string) Scalar {
	o := m.Library(ir.Object{Name: name, Size: ir.UnknownSize, External: true, ReadOnly: true})
	m.outside.Add(o, registry.Text)
	b := m.Table.AddrOf(memory.Site{Object: o, Age: memory.Every})
	m.setGhost(b, memory.Size, value.Among(num.Span(1, m.maxText())))
	return m.PointerTo(b)
}

// maxText bounds the strings that the system hands to a program.
func (m *Machine) maxText() int64 { return min(m.MaxSize(), 1<<31-1) }

// namedArguments is how many of a program's arguments are told apart.
const namedArguments = 4

// StringVector returns a pointer to count strings followed by null, as main's argv is.
func (m *Machine) StringVector(name string, pos ir.Pos, count *value.Expr) Scalar {
	pointer := m.PointerType()
	newText := func(suffix string, age memory.Age) Scalar {
		o := m.outside.Add(&ir.Object{Name: name + suffix, Pos: pos, Size: ir.UnknownSize}, registry.Text)
		b := m.Table.AddrOf(memory.Site{Object: o, Age: age})
		m.setGhost(b, memory.Size, value.Among(num.Span(1, m.maxText())))
		m.Memory.Fill(memory.Place{Base: b}, memory.At(memory.MaxOffset), memory.Filler{Any: true}, true, &m.sub)
		m.setStatus(b, memory.Live|memory.Terminated)
		if age == memory.Recent {
			m.setString(b, Sub(m.SizeOf(b), Int(1)))
		}
		p := m.PointerTo(b)
		p.Content.Flags |= memory.Null
		return p
	}
	b := m.Table.AddrOf(memory.Site{Object: m.outside.Add(&ir.Object{Name: name + "[]", Pos: pos, Size: ir.UnknownSize}, registry.Vector)})
	put := func(at memory.Span, p Scalar) {
		m.Memory.Assign(b, memory.Selector{Offsets: at}, pointer, p.Content, true, &m.sub)
		m.apply(Int(0))
	}
	for i := range int64(namedArguments) {
		put(memory.At(i*pointer.Size()), newText("["+string(rune('0'+i))+"]", memory.Recent))
	}
	put(memory.Span{Lo: namedArguments * pointer.Size(), Hi: memory.MaxOffset, Stride: pointer.Size()}, newText("[...]", memory.Every))
	m.setGhost(b, memory.Size, Mul(Add(count, Int(1)), Int(pointer.Size())))
	m.setLength(b, Mul(count, Int(pointer.Size())))
	return m.PointerTo(b)
}

// DeclareExternal gives a global that is defined elsewhere, with no size in its declaration, any size.
func (m *Machine) DeclareExternal(o *ir.Object) {
	m.setGhost(m.Table.AddrOf(memory.Site{Object: o}), memory.Size, value.Among(num.Span(0, m.MaxSize())))
}
