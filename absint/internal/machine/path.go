package machine

import (
	"github.com/sunder/sunder/absint/internal/machine/registry"
	"github.com/sunder/sunder/absint/memory"
	"github.com/sunder/sunder/absint/result"
	"github.com/sunder/sunder/ir"
)

// A Chooser picks the values of a single path, for the search. None of it is sound.
type Chooser struct{ m *Machine }

// NewChooser returns the Chooser of m.
func NewChooser(m *Machine) Chooser { return Chooser{m} }

// Given returns a pointer to a new block with arbitrary contents, in which every
// access is valid. It is null until a test or an access settles that, for all its copies.
func (ch Chooser) Given(o *ir.Object) Scalar {
	o.Storage, o.Size = ir.Global, ir.UnknownSize
	b := ch.m.Table.AddrOf(memory.Site{Object: ch.m.outside.Add(o, registry.Client)})
	ch.Scramble(b, -memory.MaxOffset/2, memory.MaxOffset/2)
	ch.m.setStatus(b, memory.Live|memory.Failed)
	p := ch.m.PointerTo(b)
	p.Content.Flags |= memory.Unchecked
	return p
}

// Scramble gives arbitrary values to the bytes of a live block from lo up to hi.
func (ch Chooser) Scramble(b memory.Base, lo, hi int64) {
	ch.m.Memory.Fill(memory.Place{Base: b, Offsets: memory.At(lo)}, memory.At(hi-lo), memory.Filler{Any: true}, true, &ch.m.sub)
	ch.m.apply(nil)
	ch.m.setStatus(b, ch.m.Memory.Status(b)&^memory.Certain)
}

// Pin makes x what an offset of b holds, as when a read has chosen one of the values that it may.
func (ch Chooser) Pin(b memory.Base, offset int64, x Scalar) {
	ch.m.Memory.Assign(b, memory.Selector{Offsets: memory.At(offset)}, x.Type, x.Content, true, &ch.m.sub)
	ch.m.apply(x.Expr)
}

// NewOrigin returns a handle that no other execution of any instruction has.
func (ch Chooser) NewOrigin(note result.Note) memory.Origin { return ch.m.origins.New(note) }

// Explain returns the message behind a handle, or "".
func (ch Chooser) Explain(handle memory.Origin) string {
	if notes := ch.m.origins.Notes(handle); notes != nil {
		return notes[0].Message
	}
	return ""
}
