package machine

import (
	"cmp"
	"fmt"

	"github.com/sunder/sunder/absint/check"
	"github.com/sunder/sunder/absint/internal/machine/wording"
	"github.com/sunder/sunder/absint/internal/verdict"
	"github.com/sunder/sunder/absint/memory"
	"github.com/sunder/sunder/absint/result"
	"github.com/sunder/sunder/ir"
	"github.com/sunder/sunder/ir/num"
)

// The functions here describe the faults of memory. They copy what they need from the
// state at once, and leave the formatting until a finding is known to be reported.

// BirthOf returns "the block is allocated here" or "the stream is opened here".
func (m *Machine) BirthOf(b memory.Base) string { return m.names.Birth(b) }

func (m *Machine) describeFlaw(a access, f flaw, certain bool) verdict.Detail {
	size, callee, origin := m.Range(a.size), m.Callee, a.pointer.Content.Origin
	name, write, scalar := a.pointer.Name, a.write, a.scalar
	var released memory.Origin
	if f.base != 0 {
		released = m.Memory.Released(f.base)
	}
	return func() (string, []result.Note) {
		doing := wording.Action(write, size, callee)
		through := doing + " through " + wording.Quoted(name, "a pointer")
		switch {
		case f.rule == check.NullDereference:
			return through + wording.Pick(name != "", ", which ", " that ") + wording.Pick(certain, "is null", "may be null"), m.origins.Notes(origin)
		case f.rule == check.OutOfBounds:
			return m.describeBounds(doing, name, f, scalar, certain), m.names.Source(f.base)
		case f.base == 0:
			return through + ", whose target is not known", m.origins.Notes(origin)
		case f.rule == check.InvalidPointer && m.Table.Site(f.base).Object == nil:
			return through + wording.Pick(certain, ", which points to ", ", which may point to ") + m.names.Block(f.base), nil
		case f.rule == check.InvalidPointer:
			return through + wording.Pick(certain, " goes to ", " may go to ") + m.names.Block(f.base) + ", which is read-only", m.names.Source(f.base)
		case f.rule == check.UseAfterScope:
			return through + wording.Pick(certain, " goes to ", " may go to ") + m.names.Block(f.base) + " after its life has ended",
				append(m.names.Source(f.base), m.origins.Notes(released)...)
		}
		return through + wording.Pick(certain, " goes to ", " may go to ") + m.names.Released(f.base, ""),
			append(m.names.Source(f.base), m.origins.Notes(released)...)
	}
}

func (m *Machine) describeBounds(doing, pointer string, f flaw, scalar, certain bool) string {
	o, block := m.Table.Site(f.base).Object, m.names.Block(f.base)
	if o.Name == "" && pointer != "" {
		block = "the block that '" + pointer + "' points to"
	}
	doubt := wording.Pick(certain, "", ", may be out of bounds")
	if m.outside.IsUnsized(f.base) {
		return fmt.Sprintf("%s at %s of %s, whose size only the caller knows%s", doing, wording.Position("offset", f.offsets), block, doubt)
	}
	element, single := f.size.Singleton()
	if o.Source != nil && o.Source.Shape == ir.ArrayShape && o.Source.Elem != nil {
		single = single && element.Equal(num.Of(o.Source.Elem.Size))
	} else {
		single = single && o.Source == nil
	}
	if multiples := num.Top().Mul(f.size); scalar && single && f.offsets.Leq(multiples) && f.limit.Leq(multiples) {
		return fmt.Sprintf("%s at %s of %s, which has %s%s",
			doing, wording.Position("index", f.offsets.Quo(f.size)), block, wording.Counted(f.limit.Quo(f.size), "element"), doubt)
	}
	return fmt.Sprintf("%s at %s of %s, which has %s%s", doing, wording.Position("offset", f.offsets), block, wording.Counted(f.limit, "byte"), doubt)
}

func (m *Machine) describeUnset(s *Slot, t *target, certain bool) verdict.Detail {
	var b memory.Base
	if len(t.places) > 0 {
		b = t.places[0].Base
	}
	name, pointer, callee := s.Name, s.Pointer.Name, m.Callee
	var fields []string
	keyed := s.Key != nil
	if keyed {
		fields = m.selector(s, memory.Place{}).Fields
	}
	return func() (string, []result.Note) {
		if keyed {
			field := "the field"
			if len(fields) == 1 {
				field = "field '" + fields[0] + "'"
			}
			return wording.Quoted(pointer, "the object") + wording.Pick(certain, " does not have ", " may not have ") + field, nil
		}
		what := wording.Quoted(name, "what "+wording.Quoted(pointer, "the pointer")+" points to")
		if o := m.Table.Site(b).Object; name == "" && o != nil && o.Name != "" {
			what = wording.Quoted(o.Name, "")
		}
		return what + wording.Pick(certain, " is read", " may be read") + wording.Pick(callee != "", " by '"+callee+"'", "") + " before it is set", m.names.Source(b)
	}
}

func describeUnsetVariable(o *ir.Object, certain bool) verdict.Detail {
	return func() (string, []result.Note) {
		if o == nil || o.Name == "" {
			return wording.Pick(certain, "a value is used that was never set", "a value may be used that was never set"), nil
		}
		message := "'" + o.Name + "'" + wording.Pick(certain, " is read", " may be read") + " before it is set"
		if o.Record || o.Pos.Line == 0 {
			return message, nil
		}
		return message, []result.Note{{Pos: o.Pos, Message: "'" + o.Name + "' is declared here"}}
	}
}

func (m *Machine) describeUnsetBytes(p Scalar, b memory.Base, certain bool) verdict.Detail {
	callee := m.Callee
	return func() (string, []result.Note) {
		return wording.Quoted(callee, "the call") + wording.Pick(certain, " reads", " may read") + " bytes of " +
			wording.Quoted(p.Name, m.names.Block(b)) + " that are not set", m.names.Source(b)
	}
}

func (m *Machine) describeUnterminated(p Scalar, b memory.Base, certain bool) verdict.Detail {
	callee := m.Callee
	return func() (string, []result.Note) {
		return wording.Quoted(callee, "the call") + wording.Pick(certain, " reads", " may read") + " past the end of " +
			wording.Quoted(p.Name, m.names.Block(b)) + wording.Pick(certain, ", which has no", ", which is not known to have a") + " terminating zero", m.names.Source(b)
	}
}

func describeMistyped(s *Slot, certain bool) verdict.Detail {
	name := s.Name
	return func() (string, []result.Note) {
		return wording.Quoted(name, "the field") + wording.Pick(certain, " holds", " may hold") + " a value of another type than is expected here", nil
	}
}

func (m *Machine) describeBadFree(p Scalar, f flaw, certain bool) verdict.Detail {
	callee := cmp.Or(m.Callee, "free")
	var released memory.Origin
	if f.base != 0 {
		released = m.Memory.Released(f.base)
	}
	return func() (string, []result.Note) {
		given := "'" + callee + "' is given " + wording.Quoted(p.Name, "a pointer")
		points := wording.Pick(certain, ", which points ", ", which may point ")
		switch {
		case f.base == 0:
			return given + ", whose target is not known", m.origins.Notes(p.Content.Origin)
		case f.rule == check.DoubleFree:
			return given + points + "to " + m.names.Released(f.base, "already "), append(m.names.Source(f.base), m.origins.Notes(released)...)
		case f.offsets.IsEmpty():
			return given + points + "to " + m.names.Block(f.base) + ", not to a heap block", m.names.Source(f.base)
		}
		return given + points + "to " + wording.Position("offset", f.offsets) + " of its block, not to the start", m.names.Source(f.base)
	}
}
