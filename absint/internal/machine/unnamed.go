package machine

import (
	"fmt"
	"slices"

	"github.com/sunder/sunder/absint/check"
	"github.com/sunder/sunder/absint/internal/survey"
	"github.com/sunder/sunder/absint/internal/verdict"
	"github.com/sunder/sunder/absint/memory"
	"github.com/sunder/sunder/ir"
)

// Unnamed arguments lie in one block here, but real calls pass floats apart from integers, and leave the rest of a slot
// as it was. So each must be read with the kind and the width that it was passed with.

// IsArgumentArea reports whether b holds the unnamed arguments of a call.
func (m *Machine) IsArgumentArea(b memory.Base) bool {
	o := m.Table.Site(b).Object
	return o != nil && o.Name == "..."
}

// A fit says how a read lies against the arguments that were passed.
type fit uint8

const (
	exactFit fit = iota
	// partialFit takes the bits of integers of another width.
	partialFit
	// misfit meets the other kind, or bytes that were not passed.
	misfit
)

func (m *Machine) fitOf(place memory.Place, t ir.Type) (worst fit) {
	if t.Kind == ir.Ptr {
		// A pointer would not tell bytes that mean nothing from an unknown pointer that was passed.
		t = ir.Type{Kind: ir.Int, Bits: t.Bits}
	}
	var o memory.Operand
	m.Memory.Access(place.Base, memory.Selector{Offsets: place.Offsets}, t, &o)
	isArbitrary := func(s memory.Source) bool { return s.ID == 0 && s.Literal == nil && s.Parts == nil }
	for _, s := range o.Sources {
		switch {
		case isArbitrary(s), slices.ContainsFunc(s.Parts, func(p memory.Part) bool { return slices.ContainsFunc(p.Sources, isArbitrary) }):
			return misfit
		case s.Parts != nil:
			worst = partialFit
		}
	}
	return worst
}

// IsPassedAs reports whether p surely points to an unnamed argument of type t.
func (m *Machine) IsPassedAs(p Scalar, t ir.Type) bool {
	b, only := p.Content.Targets.Only()
	at, fixed := m.Range(p.Expr).Singleton()
	offset, small := at.Int64()
	return only && fixed && small && m.fitOf(memory.Place{Base: b, Offsets: memory.At(offset)}, t) == exactFit
}

// checkUnnamed reports a load that may read an unnamed argument as another type than it has.
func (m *Machine) checkUnnamed(s *Slot, t *target) {
	for _, place := range t.places {
		if v := m.viewOf(place.Base); v != nil && v.home != nil && slices.ContainsFunc(v.home.Targets, isArguments) {
			m.Fail(check.InvalidCall, 0, Say("an unnamed argument is read as "+DescribeType(s.Type)+", and its type is not known here"))
			return
		}
		if !m.IsArgumentArea(place.Base) {
			continue
		}
		switch fit := m.fitOf(place, s.Type); {
		case fit == exactFit:
		case fit == misfit && len(t.places) == 1 && m.isWholeArgument(s, place):
			m.Fail(check.InvalidCall, verdict.Evident, Say("an unnamed argument is read as "+DescribeType(s.Type)+", and was passed as another type"))
			return
		default:
			m.Fail(check.InvalidCall, 0, Say("an unnamed argument is read as "+DescribeType(s.Type)+", and may have been passed as another type"))
			return
		}
	}
}

func isArguments(t survey.Target) bool { return t.Object.Kind == survey.Arguments }

// isWholeArgument reports whether a load is surely meant for one known argument. The program's own may be meant for a
// part of a struct, and on small targets clang reads some types through a pointer that only its back end makes.
func (m *Machine) isWholeArgument(s *Slot, place memory.Place) bool {
	isOfModel := m.Check.Instr.Op != ir.OpLoad
	return place.Offsets.IsSingle() && !m.Memory.IsSummary(place.Base) && (isOfModel ||
		m.Table.Program.PointerBits == 64 && s.Flags&ir.Raw == 0 && s.Type.Bits >= 32 && (s.Type.Kind != ir.Float || s.Type.Bits > 32))
}

// DescribeType names the type of an argument in a message.
func DescribeType(t ir.Type) string {
	switch t.Kind {
	case ir.Ptr:
		return "a pointer"
	case ir.Float:
		return fmt.Sprintf("a %d-bit float", t.Bits)
	}
	return fmt.Sprintf("a %d-bit integer", t.Bits)
}
