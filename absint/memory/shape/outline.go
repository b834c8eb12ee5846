package shape

import "github.com/sunder/sunder/absint/memory"

func (s *state) Outline(facts memory.Facts, nullness bool) uint64 {
	g := s.graph(facts)
	sum := s.Shape()
	add := func(parts ...int64) {
		var h uint64
		for _, n := range parts {
			h = (h ^ uint64(n) + 1) * 0x9e3779b97f4a7c15
			h ^= h >> 32
		}
		sum += h
	}
	for _, e := range g.registers {
		add(int64(e.register), int64(e.to.base), g.fieldAt(e.to, g.offsetOf(e.register, s.table.TypeOf(e.register))))
	}
	for _, v := range g.vertices {
		for _, e := range v.out {
			// A segment with no exit is left out: joined with null, it is one that may be empty.
			switch {
			case v.segment != nil:
			case e.to.segment == nil:
				add(int64(v.base), e.cell, int64(e.to.base), g.fieldAt(e.to, e.at))
			case e.to.segment.exit != 0:
				add(int64(v.base), e.cell, int64(e.to.segment.exit), 0, 0)
			case nullness && (v.pinned || g.isVariable(v)):
				entry, _ := s.Pointer(v.base, e.cell)
				add(int64(v.base), e.cell, int64(entry.Content.Flags&memory.Null))
			}
		}
	}
	return sum
}

// fieldAt returns an offset into v if it may be that of a link. Other offsets are numbers, and have no bound.
func (g *graph) fieldAt(v *vertex, at int64) int64 {
	const largest = 256
	if size, exact := g.facts.Size(v.base); exact && size <= largest && 0 <= at && at < size && at%max(1, int64(g.table.Program.PointerBits/8)) == 0 {
		return at
	}
	return unknownOffset
}
