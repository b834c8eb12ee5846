package witness

import (
	"slices"

	"github.com/sunder/sunder/absint/ident"
	"github.com/sunder/sunder/absint/internal/machine"
	"github.com/sunder/sunder/absint/internal/witness/symbolic"
	"github.com/sunder/sunder/absint/memory"
	"github.com/sunder/sunder/absint/value"
	"github.com/sunder/sunder/ir"
	"github.com/sunder/sunder/ir/num"
)

// Memory that the path has not made is taken to be as the code expects, in the manner of
// Infer's Pulse: an unknown pointer has a valid block of its own, and a cell keeps the value first read.

// given returns a pointer of unknown origin.
func (s *search) given() machine.Scalar {
	x := s.chooser.Given(&ir.Object{})
	b, _ := x.Content.Targets.Only()
	s.p.blocks.Set(uint32(b), givenBlock)
	return x
}

var givenBlock = &block{given: true}

func (s *search) arbitrary(t ir.Type) machine.Scalar {
	if t.Kind == ir.Ptr && t.Bits != 0 {
		return s.given()
	}
	return s.m.Arbitrary(t, "")
}

// mayShareBlock reports whether two pointers have different blocks only because nothing is known of them.
func (s *search) mayShareBlock(x, y machine.Scalar) bool {
	a, one := x.Content.Targets.Only()
	b, other := y.Content.Targets.Only()
	return one && other && a != b && (s.p.history(a).given || s.p.history(b).given) && !s.m.IsNull(x) && !s.m.IsNull(y)
}

// address returns a pointer into one block as a number.
func (s *search) address(x machine.Scalar) machine.Scalar {
	b, _ := x.Content.Targets.Only()
	start, known := s.addresses[b]
	if !known {
		start = s.pool.Leaf(num.Span(1, s.m.MaxSize()), symbolic.Unknown)
		s.addresses[b] = start
	}
	register := s.m.Temp(ident.Int)
	s.p.values().Set(register, s.pool.Linear(start, num.Of(1), s.term(x)))
	return machine.Number(ir.Type{Kind: ir.Int}, value.Var(register))
}

// A slot is a scalar at an offset that is not a constant, with the register that keeps its value.
type slot struct {
	base     memory.Base
	offset   symbolic.Term
	typ      ir.Type
	register ident.ID
}

func (s *search) slotOf(v *ir.Value, t ir.Type, key int) machine.Slot {
	at := machine.Slot{Pointer: s.operand(v, 0), Type: t, Flags: v.Flags}
	if key < len(v.Args) {
		at.Key = s.m.Unsigned(s.operand(v, key))
	}
	if v.Has(ir.Masked) {
		at.Mask = v.Mask
	}
	return at
}

func (s *search) load(v *ir.Value) {
	at := s.slotOf(v, v.Type, 1)
	at.Name = v.Name(1)
	b, only := at.Pointer.Content.Targets.Only()
	if !only || s.program.PointerBits == 0 || v.Has(ir.Volatile) {
		s.pool.Source = symbolic.Unknown
		s.m.Load(s.register(v), at)
		return
	}
	offset, mark, given := s.term(at.Pointer), s.pool.Mark(), s.p.history(b).given
	n, fixed := offset.Constant()
	if fixed || given {
		s.pool.Source = symbolic.Unknown
	} else {
		s.pool.Causes = []symbolic.Term{offset}
	}
	if s.m.Load(s.register(v), at); s.m.IsBottom() || s.recall(v, b, offset) {
		return
	}
	x := s.scalar(v)
	chosen := v.Type.Kind == ir.Ptr && s.settle(v)
	if chosen && !fixed && !given {
		s.p.values().Entangle(offset)
	}
	if v.Type.Kind != ir.Ptr && x.Content.Has(memory.Number) {
		chosen = s.term(x).IsNewSince(mark)
		if chosen && v.Type.Kind == ir.Int && given && s.term(x).Source() == symbolic.Lost {
			s.setArbitrary(v)
		}
		if address := v.Args[0]; chosen && v.Type.Bits == 8 && (address.Op != ir.OpOffset || len(address.Args) > 1) {
			symbolic.MarkCharacter(s.term(x))
		}
	}
	switch place, _ := n.Int64(); {
	case !chosen || x.Content.UnsetBits != 0 || v.Has(ir.Masked) && !given:
	case fixed:
		s.chooser.Pin(b, place, s.scalar(v))
	default:
		s.remember(b, offset, s.scalar(v))
	}
}

func (s *search) store(v *ir.Value) {
	at := s.slotOf(v, v.Args[1].Type, 2)
	x := s.blame(s.operand(v, 1), v, "null is stored here")
	x.Register = 0 // or else the machine would read it anew, without its origin
	s.m.Store(at, x)
	b, only := at.Pointer.Content.Targets.Only()
	if !only || s.program.PointerBits == 0 || s.m.IsBottom() {
		return
	}
	offset := s.term(at.Pointer)
	s.dropSlots(func(old slot) bool {
		return old.base == b && !s.distance(old, offset).Meet(num.Span(1-old.typ.Size(), at.Type.Size()-1)).IsEmpty()
	})
	if _, fixed := offset.Constant(); !fixed {
		s.remember(b, offset, x)
	}
}

func (s *search) distance(to slot, from symbolic.Term) num.Range {
	return s.p.values().Range(s.pool.Linear(to.offset, num.Of(-1), from))
}

func (s *search) remember(b memory.Base, offset symbolic.Term, x machine.Scalar) {
	const maxSlots = 8
	register := s.m.Table.NewID(x.Type)
	s.m.Set(register, x)
	if len(s.p.slots) == maxSlots {
		oldest := s.p.slots[0].register
		s.dropSlots(func(old slot) bool { return old.register == oldest })
	}
	s.p.slots = append(slices.Clip(s.p.slots), slot{b, offset, x.Type, register})
}

// recall gives a load the value that its place was last seen to hold, if there is one.
func (s *search) recall(v *ir.Value, b memory.Base, offset symbolic.Term) bool {
	for _, old := range s.p.slots {
		if old.base == b && old.typ.Kind == v.Type.Kind && old.typ.Bits == v.Type.Bits && s.distance(old, offset) == num.Exactly(0) {
			s.set(v, s.m.Convert(s.m.Get(old.register, old.typ), v.Type, true))
			return true
		}
	}
	return false
}

// forgetSlots accounts for a write anywhere in the block that x points to.
func (s *search) forgetSlots(x machine.Scalar) {
	s.dropSlots(func(old slot) bool { return x.Content.Targets.Contains(old.base) })
}

func (s *search) dropSlots(stale func(slot) bool) {
	if !slices.ContainsFunc(s.p.slots, stale) {
		return
	}
	var kept []slot
	for _, old := range s.p.slots {
		if stale(old) {
			machine.Drop(s.p.state, old.register)
		} else {
			kept = append(kept, old)
		}
	}
	s.p.slots = kept
}

func targetsOf(args []machine.Scalar) []memory.Base {
	var blocks []memory.Base
	for _, x := range args {
		blocks = append(blocks, x.Content.Targets.Members()...)
	}
	return blocks
}
