package survey

import (
	"github.com/sunder/sunder/absint/memory"
	"github.com/sunder/sunder/ir"
)

// copyByHand lets the pointers of a struct go along where a loop copies it as numbers. That the loop may tear them stays a Mixup.
func (s *solver) copyByHand(in *instance, store *ir.Value) {
	load := store.Args[1]
	for load.Op == ir.OpRead {
		load = load.Args[0]
	}
	if load.Op != ir.OpLoad || load.Type.Kind != ir.Int {
		return
	}
	to, from := startOfWalk(store.Args[0]), startOfWalk(load.Args[0])
	if to == nil || from == nil {
		return
	}
	word, found, started := s.word(), &node{}, false
	target := s.wordsAt(s.nodeOf(in, to))
	s.read(s.wordsAt(s.nodeOf(in, from)), word, found, false, nil)
	start := func() {
		if !started {
			started, s.instr, s.byHand[store] = true, store, true
			carried := &node{}
			s.follow(found, edge{to: carried, drops: Number})
			s.store(target, place{size: word, isPointer: true, loose: true}, carried)
		}
	}
	s.watch(found, watcher{target: func(Target) { start() }, flags: func(f Flags) {
		if f&(Null|ClientNull|tag) != 0 {
			start()
		}
	}})
}

// CopiesByHand reports whether a store of a number may be part of the copy of a pointer.
func (s *Survey) CopiesByHand(store *ir.Value) bool { return s.byHand[store] }

// startOfWalk returns the pointer at which a subscript or a moving pointer starts, or nil if an address is neither.
func startOfWalk(address *ir.Value) *ir.Value {
	switch {
	case address.Op == ir.OpOffset && len(address.Args) > 1 && address.Int.IsZero():
		return address.Args[0]
	case address.Op == ir.OpPhi && len(address.Args) == 2:
		for i, next := range address.Args {
			if next.Op == ir.OpOffset && next.Args[0] == address {
				return address.Args[1-i]
			}
		}
	}
	return nil
}

// wordsAt returns a pointer to each word of the variables and structs that p points to. It leaves out arrays of numbers.
func (s *solver) wordsAt(p *node) *node {
	words := &node{}
	s.watch(p, watcher{target: func(t Target) {
		o, member := t.Object, t.member()
		if layout := o.layout(); t.At.Stride%s.word() != 0 || o.isMixed() || layout != nil && !hasPointer(layout, member) {
			return
		}
		if at, some := add(t.At, multiples(s.word(), 0, -1)).Clip(member.Lo, member.Hi-1); some {
			s.include(words, Pointer{Targets: []Target{{Object: o, At: at}}})
		}
	}})
	return words
}

func hasPointer(t *ir.SourceType, in Interval) (some bool) {
	walk(t, at(0), func(member *ir.SourceType, offsets memory.Span) {
		some = some || member.Shape == ir.PointerShape && offsets.Lo < in.Hi && offsets.Hi >= in.Lo
	})
	return some
}
