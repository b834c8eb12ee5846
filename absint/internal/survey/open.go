package survey

import (
	"github.com/sunder/sunder/absint/memory"
	"github.com/sunder/sunder/ir"
)

// This file has what a client does with the members that it can see.

// open lets the client read and write the pointers of a block. It cannot reach those of an opaque type,
// whose own object stands for a block that no code in the program is seen to make.
func (s *solver) open(t Target, p *pool) {
	if s.client.opened[opening{t, p}] {
		return
	}
	s.client.opened[opening{t, p}] = true
	share := func(offsets memory.Span, elem *ir.SourceType) {
		slot, some := within(t.Object, pointerAt(add(t.At, offsets), s.word()))
		// That a client may pass an array does not make a member any less known.
		slot.loose = !t.At.IsSingle() || !offsets.IsSingle() && (p.typ == nil || offsets.Stride != p.typ.Size) || t.Object.isMixed()
		if !some {
			return
		}
		member, isHidden := s.poolOf(elem), p.own.opaque && t.Object == p.own
		if !t.Object.IsReadOnly() {
			s.storeAsClient(t.Object, slot, member, !isHidden)
		}
		if isHidden {
			return
		}
		slot.byClient = true
		held := s.readCell(t.Object, slot)
		// What is published of any element holds of the client's own object.
		held.used = held.used || isRecord(p.typ) && t.Object.Kind != Client && t.Object.hasElements(p.typ)
		if t.Object.IsClientVariable() {
			// What the library stores there itself is a result.
			slot.aside = true
			s.handOut(&s.readCell(t.Object, slot).node, member)
		}
		s.watch(&held.node, watcher{target: func(found Target) {
			// A buffer on the heap has the client's object beside it wherever it is held.
			if found.Object.Kind != Heap || member.typ != nil && member.typ.Shape >= ir.PointerShape && (found.Object.Size < 0 || found.Object.Size >= member.typ.Size) {
				s.include(&member.handed, Pointer{Targets: []Target{found}})
			}
		}})
	}
	if p.typ == nil {
		if t.Object.Kind != Heap {
			share(multiples(s.word(), -1, -1), nil)
		}
		return
	}
	elements := at(0)
	if t.Object.Size != p.typ.Size && t.Object.Kind != Client {
		elements = multiples(p.typ.Size, 0, -1)
	}
	walk(p.typ, elements, func(member *ir.SourceType, offsets memory.Span) {
		switch {
		case member.Shape == ir.PointerShape:
			if share(offsets, member.Elem); t.Object == p.own && s.poolOf(member.Elem) == p {
				inFirst, _ := offsets.Clip(0, p.typ.Size-1)
				s.Links = s.Links.Union(Region{{p.own, Extent{{inFirst.Lo, inFirst.Hi + member.Size}}}})
			}
		case isRecord(member) && member != p.typ && member.InHeader() && !p.own.opaque && t.At.IsSingle():
			if t.Object == p.own || t.At != at(0) || !t.Object.hasElements(p.typ) {
				offsets, _ = offsets.Clip(0, p.typ.Size-1)
			}
			s.include(&s.poolOf(member).node, Pointer{Targets: []Target{{Object: t.Object, At: add(t.At, offsets)}}})
		}
	})
}

// storeAsClient fills a slot with the client's own object, which stands for any numbers.
// With handed, it may also store the structs that it was handed, and in its variables any block.
func (s *solver) storeAsClient(o *Object, slot place, p *pool, handed bool) {
	slot.byClient = true
	to := &s.writtenCell(o, slot).node
	s.include(to, Pointer{Targets: []Target{{Object: p.own}}, Flags: ClientNull})
	if key := [2]*node{&p.node, to}; handed && (isRecord(p.typ) || o.IsClientVariable()) && !s.linked[key] {
		s.linked[key] = true
		s.follow(&p.node, edge{to: to, drops: Shared, keeps: isKept})
	}
}

// isKept reports whether t is in a block of the library's to which the client may keep a pointer.
func isKept(t Target) bool { return t.Object.Kind != Client && !t.Object.IsOnStack() }
