package machine

import (
	"github.com/sunder/sunder/absint/check"
	"github.com/sunder/sunder/absint/internal/verdict"
	"github.com/sunder/sunder/absint/memory"
	"github.com/sunder/sunder/absint/result"
	"github.com/sunder/sunder/ir"
)

// Callees checks a call through p. It returns the functions that p may point to, and whether it may point to others.
func (m *Machine) Callees(p Scalar) (callees []*ir.Function, unknown bool) {
	c := p.Content
	var data memory.Base
	for _, b := range c.Targets.Members() {
		if f := m.Table.Site(b).Func; f != nil {
			callees = append(callees, f)
		} else if m.isUnsized(b) {
			unknown = true
		} else {
			data = b
		}
	}
	unknown = unknown || c.Has(untracked)
	var certain verdict.Strength
	if len(callees) == 0 && !unknown {
		certain = verdict.Certain
	}
	fail := func(rule check.Rule, evident bool, what string, notes []result.Note) {
		s := certain
		if evident {
			s |= verdict.Evident
		}
		m.Fail(rule, s, func() (string, []result.Note) { return "call through " + quoted(p.Name, "a pointer") + what, notes })
	}
	if c.Has(memory.Null) {
		fail(check.NullDereference, c.Has(memory.NullSeen), pick(certain != 0 && data == 0, ", which is null", ", which may be null"), m.notesOf(c.Origin))
	}
	switch {
	case data != 0:
		fail(check.InvalidCall, true, pick(certain != 0, ", which points to ", ", which may point to ")+m.blockName(data)+", not to a function", m.blockNotes(data))
	case c.Has(memory.Unknown | memory.Number):
		fail(check.InvalidCall, false, ", whose target is not known", m.notesOf(c.Origin))
	case len(callees) > 0 && !unknown && !isZeroRange(m.Range(p.Expr)):
		fail(check.InvalidCall, false, ", which may point past the start of a function", nil)
	}
	return callees, unknown
}

// PackArguments makes b a block that holds the unnamed arguments of a call, as ir.OpVarArgs describes it.
func (m *Machine) PackArguments(b memory.Base, args []Scalar) {
	m.Memory.FreshStack(b, &m.sub)
	// Reading a slot's padding is a fault, but more often shows that a format was not followed.
	m.Memory.Fill(memory.Place{Base: b}, memory.At(memory.MaxOffset), memory.Filler{Any: true}, false, &m.sub)
	m.apply(nil)
	slot, offset := m.PointerType().Size(), int64(0)
	for _, x := range args {
		size := x.Type.Size()
		room := (size + slot - 1) / slot * slot
		at := offset
		if m.Table.Program.BigEndian {
			at += room - size
		}
		m.Memory.Assign(b, memory.Selector{Offsets: memory.At(at)}, x.Type, x.Content, true, &m.sub)
		m.apply(x.Expr)
		offset += room
	}
	m.setGhost(b, memory.Size, Int(offset))
}

// Arguments returns the object for the unnamed arguments of f.
func (m *Machine) Arguments(f *ir.Function) *ir.Object {
	o := &ir.Object{Name: "...", Pos: f.Pos, Storage: ir.Local, Size: ir.UnknownSize}
	if m.arguments == nil {
		m.arguments = map[*ir.Object]*ir.Function{}
	}
	m.arguments[o] = f
	return o
}
