package survey

import (
	"cmp"
	"slices"

	"github.com/sunder/sunder/absint/memory"
	"github.com/sunder/sunder/ir"
)

// This file finds the types that the source gives to pointers and heap blocks. They are hints: no fact rests on them without a Mixup.

// pointees has what the pointers of one function point to.
type pointees map[*ir.Value]*ir.SourceType

// declaredPointees finds them by where each comes from, or else by the member, parameter or result that it becomes.
func declaredPointees(f *ir.Function) pointees {
	declared := pointees{}
	for _, param := range f.Params {
		if param.Object != nil {
			declared.note(param, Pointee(param.Object.Source))
		}
	}
	for _, b := range f.Blocks {
		if v := b.Terminator(); v.Op == ir.OpReturn && len(v.Args) == 1 {
			declared.note(v.Args[0], Pointee(f.Source))
		}
	}
	for _, b := range f.Blocks {
		for _, v := range b.Instrs {
			switch {
			case v.Op == ir.OpLoad:
				declared.note(v, declared.memberAt(v.Args[0]))
			case v.Op == ir.OpStore:
				declared.note(v.Args[1], declared.memberAt(v.Args[0]))
			case v.Op == ir.OpCall && v.Args[0].Op == ir.OpFunc:
				declared.note(v, Pointee(v.Args[0].Func.Source))
			}
		}
	}
	// A parameter says least, as it may well be of bytes.
	for _, b := range f.Blocks {
		for _, v := range b.Instrs {
			if v.Op != ir.OpCall || v.Args[0].Op != ir.OpFunc {
				continue
			}
			for i, param := range v.Args[0].Func.Params {
				if i+1 < len(v.Args) && param.Object != nil {
					declared.note(v.Args[i+1], Pointee(param.Object.Source))
				}
			}
		}
	}
	return declared
}

func (declared pointees) note(v *ir.Value, t *ir.SourceType) {
	if t == nil || v.Type.Kind != ir.Ptr || v.Op.IsConstant() || declared[v] != nil {
		return
	}
	if declared[v] = t; v.Op == ir.OpPhi || v.Op == ir.OpRead || v.Op == ir.OpSelect {
		for _, arg := range v.Args {
			declared.note(arg, t)
		}
	}
}

// memberAt returns what the pointer at an address points to, if all members that lie there agree.
func (declared pointees) memberAt(address *ir.Value) (elem *ir.SourceType) {
	offset := int64(0)
	for ; address.Op == ir.OpOffset && declared[address] == nil; address = address.Args[0] {
		offset += spanOf(address.Int).Lo
	}
	t := declared[address]
	if address.Op == ir.OpAddr {
		t, offset = address.Object.Source, offset+spanOf(address.Int).Lo
	}
	for i, member := range pointersAt(t, offset) {
		if i > 0 && member != elem {
			return nil
		}
		elem = member
	}
	return elem
}

// pointersAt returns what the pointers that start at an offset of t point to. There may be several in a union.
func pointersAt(t *ir.SourceType, offset int64) (elems []*ir.SourceType) {
	switch {
	case t == nil || offset < 0 || offset >= t.Size:
	case t.Shape == ir.PointerShape && offset == 0:
		return []*ir.SourceType{t.Elem}
	case t.Shape == ir.ArrayShape && t.Elem != nil && t.Elem.Size > 0:
		return pointersAt(t.Elem, offset%t.Elem.Size)
	default:
		for _, field := range t.Fields {
			elems = append(elems, pointersAt(field.Type, offset-field.Offset)...)
		}
	}
	return elems
}

// declaredBlock returns the type of the blocks of an allocation, as the first caller that names one has it.
func (c *Call) declaredBlock() *ir.SourceType {
	if t := c.in.declared[c.instr]; t != nil {
		return t
	}
	for in := c.in; in.call != nil && !hidesHeader(in.fn); in = in.caller {
		if t := in.caller.declared[in.call]; t != nil {
			return t
		}
	}
	return nil
}

// hidesHeader reports whether f may return a pointer past the start of a block.
func hidesHeader(f *ir.Function) bool {
	isMoved := func(v *ir.Value) bool { return v.Op == ir.OpOffset }
	return slices.ContainsFunc(f.Blocks, func(b *ir.Block) bool {
		v := b.Terminator()
		return v.Op == ir.OpReturn && len(v.Args) == 1 && (isMoved(v.Args[0]) || v.Args[0].Op == ir.OpPhi && slices.ContainsFunc(v.Args[0].Args, isMoved))
	})
}

func (o *Object) layout() *ir.SourceType { return cmp.Or(o.Type, o.declared) }

// rivals returns the keys of the other types that the pointer at an offset of o may point to, as a member of a union.
func (s *solver) rivals(o *Object, offsets memory.Span, wanted *ir.SourceType) (keys []string) {
	_, t := s.keyOf(o.layout())
	if wanted == nil || !isRecord(t) || t.Size == 0 || offsets.Stride%t.Size != 0 {
		return nil
	}
	own, _ := s.keyOf(wanted)
	found := false
	for _, elem := range pointersAt(t, (offsets.Lo%t.Size+t.Size)%t.Size) {
		if key, _ := s.keyOf(elem); key == own {
			found = true
		} else if elem != nil {
			keys = append(keys, key)
		}
	}
	if !found {
		return nil
	}
	return keys
}

// memberEdge returns the edge by which a load gets what a cell of o holds. If that is a member of a union, what was stored as another
// stays behind, and the load is a Mixup: else each member would lead to the blocks of all, and those to each other's contents.
func (s *solver) memberEdge(load *ir.Value, wanted *ir.SourceType, o *Object, c *cell, e edge) edge {
	rivals := s.rivals(o, c.at, wanted)
	if rivals != nil {
		e.keeps = func(t Target) bool {
			if key, _ := s.keyOf(t.Object.layout()); !slices.Contains(rivals, key) {
				return true
			}
			s.Mixups[load] = OtherMember
			return false
		}
	}
	return e
}

// Pointee returns the type that t points to, or nil if t is no pointer.
func Pointee(t *ir.SourceType) *ir.SourceType {
	if t == nil || t.Shape != ir.PointerShape {
		return nil
	}
	return t.Elem
}

func isRecord(t *ir.SourceType) bool {
	return t != nil && (t.Shape == ir.StructShape || t.Shape == ir.UnionShape)
}
