package machine

import (
	"github.com/sunder/sunder/absint/memory"
	"github.com/sunder/sunder/absint/result"
	"github.com/sunder/sunder/ir"
)

// This file has what only the search along single paths needs. None of it is sound.

// Given returns a pointer to a new block with arbitrary contents, in which every
// access is valid. It is null until a test or an access settles that, for all its copies.
func (m *Machine) Given(o *ir.Object) Scalar {
	o.Storage, o.Size = ir.Global, ir.UnknownSize
	b := m.Table.AddrOf(memory.Site{Object: m.newOutside(o, client)})
	m.Scramble(b, -memory.MaxOffset/2, memory.MaxOffset/2)
	m.setStatus(b, memory.Live|memory.Failed)
	p := m.PointerTo(b)
	p.Content.Flags |= memory.Unchecked
	return p
}

// Scramble gives arbitrary values to the bytes of a live block from lo up to hi.
func (m *Machine) Scramble(b memory.Base, lo, hi int64) {
	m.Memory.Fill(memory.Place{Base: b, Offsets: memory.At(lo)}, memory.At(hi-lo), memory.Filler{Any: true}, true, &m.sub)
	m.apply(nil)
	m.setStatus(b, m.Memory.Status(b)&^memory.Certain)
}

// Pin makes x what an offset of b holds, as when a read has chosen one of the values that it may.
func (m *Machine) Pin(b memory.Base, offset int64, x Scalar) {
	m.Memory.Assign(b, memory.Selector{Offsets: memory.At(offset)}, x.Type, x.Content, true, &m.sub)
	m.apply(x.Expr)
}

// NewOrigin returns a handle that no other execution of any instruction has.
func (m *Machine) NewOrigin(note result.Note) memory.Origin {
	m.origins.notes = append(m.origins.notes, note)
	return memory.Origin(len(m.origins.notes))
}

// Explain returns the message behind a handle, or "".
func (m *Machine) Explain(handle memory.Origin) string {
	if notes := m.notesOf(handle); notes != nil {
		return notes[0].Message
	}
	return ""
}
