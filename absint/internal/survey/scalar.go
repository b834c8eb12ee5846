package survey

import (
	"maps"
	"slices"

	"github.com/sunder/sunder/absint/memory"
	"github.com/sunder/sunder/ir"
)

// This file has the ways in which a scalar that a client passes may be other memory too.

// noteMembers records that the client may also pass the scalars of o on their own.
func (s *solver) noteMembers(o *Object, t *ir.SourceType) {
	if t == nil && o.Kind == Variable && !o.IsReadOnly() {
		s.noteBytes(Part{o, whole})
	}
	walk(t, at(0), func(member *ir.SourceType, offsets memory.Span) {
		if (!isRecord(member) || o.Kind == Variable) && !o.IsReadOnly() {
			key, _ := s.keyOf(member)
			s.client.scalars = append(s.client.scalars, scalarMember{key, Part{o, Extent{{offsets.Lo, offsets.Hi + member.Size}}}})
			if member.Shape < ir.PointerShape && o.Kind == Variable {
				s.noteBytes(Part{o, Extent{{offsets.Lo, offsets.Hi + member.Size}}})
			}
			if member.Shape == ir.PointerShape {
				s.client.pointers[o] = append(s.client.pointers[o], pointerMember{key, Target{Object: o, At: offsets}})
			}
		}
	})
}

type scalarMember struct {
	key string
	Part
}

// noteBytes records that the client may pass some numbers as void or as characters.
func (s *solver) noteBytes(numbers Part) {
	for _, t := range []*ir.SourceType{nil, {Shape: ir.UnsignedShape, Size: 1}} {
		key, _ := s.keyOf(t)
		s.client.scalars = append(s.client.scalars, scalarMember{key, numbers})
	}
}

// findMembers gives each of the client's objects the memory that it may be a part of.
func (s *solver) findMembers() {
	for _, key := range slices.Sorted(maps.Keys(s.client.pools)) {
		p := s.client.pools[key]
		for _, t := range p.Targets {
			// It may pass any element of an array, and any member of a struct that it can see.
			if o := t.Object; p.typ != nil && !p.own.opaque && isKept(t) && !o.IsReadOnly() && o.Kind != Code {
				if o.hasElements(p.typ) {
					s.client.scalars = append(s.client.scalars, scalarMember{key, Part{o, whole}})
				} else if isRecord(p.typ) && t.At == at(0) {
					s.noteMembers(o, p.typ)
				}
			}
		}
		for _, g := range s.Program.Globals {
			if o := s.variables[g]; o != nil && s.client.passesPointers && mayLieIn(p, g) {
				s.client.scalars = append(s.client.scalars, scalarMember{key, Part{o, whole}})
			}
		}
	}
	for _, member := range s.client.scalars {
		if p := s.client.pools[member.key]; p != nil {
			if s.members[p.own] == nil {
				s.scalars = append(s.scalars, p.own)
			}
			s.members[p.own] = s.members[p.own].Union(Region{member.Part})
		}
	}
}

// hasElements reports whether o may be an array of t. A struct with more bytes after it is alone in its block.
func (o *Object) hasElements(t *ir.SourceType) bool {
	switch {
	case t.Size == 0:
		return false
	case o.Size >= 0:
		return o.Size > t.Size && (!isRecord(t) || o.Size%t.Size == 0)
	case len(t.Fields) == 0:
		return true
	}
	last := t.Fields[len(t.Fields)-1].Type
	return !slices.ContainsFunc(o.Calls, func(call *ir.Value) bool { return adds(call, t.Size) }) && (last == nil || last.Shape != ir.ArrayShape || last.Size > 1)
}

// mayLieIn reports whether what a client passes may be part of a variable that it defines itself, and whose type is not known.
func mayLieIn(p *pool, g *ir.Object) bool {
	return g.External && !g.ReadOnly && !g.Device && !p.own.opaque && (p.typ == nil || p.typ.Shape != ir.OtherShape && (g.Size < 0 || p.typ.Size <= g.Size))
}

// notePuns records that what a client passes as void or as characters may be any of its numbers.
func (s *solver) notePuns() {
	s.punned = map[*Object]Region{}
	for _, bytes := range s.client.pools {
		for _, p := range s.client.pools {
			if (bytes.typ == nil || bytes.own.holdsNumbers() && bytes.typ.Size == 1) && p.own.holdsNumbers() {
				s.punned[bytes.own], s.punned[p.own] = s.punned[bytes.own].Union(Whole(p.own)), s.punned[p.own].Union(Whole(bytes.own))
			}
		}
	}
}

type pointerMember struct {
	key string
	Target
}

// linkPointerMembers lets what is stored in a member be read through a pointer to a pointer, and the other way round, where one call
// is passed both. Between calls the client's own objects stand for whatever it stores.
func (s *solver) linkPointerMembers() (some bool) {
	pass := func(from, to Target) {
		aside := func(t Target) place {
			return place{at: t.At, size: s.word(), isPointer: true, loose: !t.At.IsSingle(), aside: true}
		}
		s.follow(&s.readCell(from.Object, aside(from)).node, edge{to: &s.writtenCell(to.Object, aside(to)).node, drops: Number})
	}
	for _, f := range s.Entries {
		passed := s.passable(f)
		for _, o := range passed {
			for _, member := range s.client.pointers[o] {
				if p := s.client.pools[member.key]; p != nil && !s.client.met[member] && slices.Contains(passed, p.own) {
					pass(member.Target, Target{Object: p.own})
					pass(Target{Object: p.own}, member.Target)
					s.client.met[member], some = true, true
				}
			}
		}
	}
	return some
}

// passable returns the client's objects that a call of f may reach, and the globals that the client can name.
func (s *solver) passable(f *ir.Function) (objects []*Object) {
	var visit func(t *ir.SourceType)
	members := func(t *ir.SourceType) {
		walk(t, at(0), func(member *ir.SourceType, _ memory.Span) { visit(member) })
	}
	visit = func(pointer *ir.SourceType) {
		key, t := s.keyOf(Pointee(pointer))
		if p := s.client.pools[key]; p != nil && t != nil && !slices.Contains(objects, p.own) {
			objects = append(objects, p.own)
			members(t)
		}
	}
	for _, param := range f.Params {
		if param.Object != nil {
			visit(param.Object.Source)
		}
	}
	for _, g := range s.Program.Globals {
		if o := s.variables[g]; s.client.pointers[o] != nil {
			objects = append(objects, o)
			members(g.Source)
		}
	}
	return objects
}
