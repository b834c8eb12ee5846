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
	g.renameBlocks(m, sub)
	return bounded
}

// renameBlocks moves blocks that are no summaries, and with them the segments that hang from them.
func (s *state) renameBlocks(m moves, sub *memory.Sub) {
	segments, tallies := make([]*segment, len(s.segments)), make([]tally, len(s.segments))
	for i, old := range s.segments {
		renamed := *old
		renamed.entry.base = m.of(old.entry.base)
		renamed.serial = s.serialOf(renamed.entry)
		for _, kind := range old.kinds {
			m[s.member(old, kind)] = s.member(&renamed, kind)
		}
		segments[i], tallies[i] = &renamed, tally{whole: &renamed, parts: []*segment{old}}
	}
	s.recount(tallies, sub)
	s.restructure(segments, m, sub)
}
