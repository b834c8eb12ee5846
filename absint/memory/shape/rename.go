package shape

import (
	"maps"
	"slices"

	"github.com/sunder/sunder/absint/memory"
	"github.com/sunder/sunder/ir"
)

// moves are new names for blocks, all given at once. Those that get the same name share a summary.
type moves map[memory.Base]memory.Base

func (m moves) of(b memory.Base) memory.Base {
	if to, moved := m[b]; moved {
		return to
	}
	return b
}

// restructure moves blocks, and replaces the segments by others, whose exits and strays are yet to follow the moves.
func (s *state) restructure(segments []*segment, m moves, sub *memory.Sub) {
	s.segments = nil
	pending := maps.Clone(m)
	maps.DeleteFunc(pending, func(from, to memory.Base) bool { return from == to })
	for order := slices.Sorted(maps.Keys(pending)); len(order) > 0; {
		i := slices.IndexFunc(order, func(b memory.Base) bool { return pending[pending[b]] == 0 })
		if i >= 0 {
			s.move(order[i], pending[order[i]], sub)
			delete(pending, order[i])
			order = slices.Delete(order, i, i+1)
			continue
		}
		// Each waits for another's name, so one that is waited for steps aside.
		b := pending[order[0]]
		aside := s.named(b, s.table.Site(b).Age, ^uint32(len(order)))
		s.move(b, aside, sub)
		order[slices.Index(order, b)], pending[aside] = aside, pending[b]
		delete(pending, b)
	}
	for i, g := range segments {
		links := slices.Clone(g.links)
		for k := range links {
			if links[k].role == stray {
				links[k].to = m.of(links[k].to)
			}
		}
		segments[i] = s.newSegment(g.entry, m.of(g.exit), links)
	}
	s.setSegments(segments)
}

func (s *state) move(b, to memory.Base, sub *memory.Sub) {
	if s.Status(to) == 0 && s.IsSummary(b) == s.IsSummary(to) {
		s.Move(b, to, sub)
		return
	}
	s.Redirect(b, s.table.Single(to))
	s.State.Fold(b, to, sub)
}

// maxApart bounds the blocks of a kind that may stay outside segments.
const maxApart = 12

// rename numbers the blocks of each kind in the order in which they are reached, so that like states have like names.
func (g *graph) rename(sub *memory.Sub) (bounded bool) {
	m, count := moves{}, map[memory.Base]uint32{}
	bounded = true
	number := func(b memory.Base) {
		if site := g.table.Site(b); m[b] == 0 && site.Age == memory.Recent && site.Object != nil && site.Object.Storage == ir.Heap {
			kind := g.kindOf(b, g.facts)
			m[b] = g.named(kind, memory.Recent, count[kind])
			count[kind]++
			bounded = bounded && count[kind] <= maxApart
		}
	}
	for _, e := range g.registers {
		number(e.to.base)
	}
	for _, v := range g.reach() {
		if v.kind != 0 {
			number(v.base)
		}
	}
	for b := range g.Bases() {
		number(b)
	}
	segments, tallies := make([]*segment, len(g.segments)), make([]tally, len(g.segments))
	for i, old := range g.segments {
		renamed := *old
		renamed.entry.base = m.of(old.entry.base)
		renamed.serial = g.serialOf(renamed.entry)
		for _, kind := range old.kinds {
			m[g.member(old, kind)] = g.member(&renamed, kind)
		}
		segments[i], tallies[i] = &renamed, tally{whole: &renamed, parts: []*segment{old}}
	}
	g.recount(tallies, sub)
	g.restructure(segments, m, sub)
	return bounded
}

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
