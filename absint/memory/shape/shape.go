// Package shape adds segments to the recency domain: lists and trees of any size
// that keep their structure. The ideas are those of symbolic memory graphs (Dudka,
// Peringer and Vojnar), with one kind of segment for lists, nested lists and trees.
//
// The cells of a state are always a sound points-to graph by themselves. A segment
// only says more about some of its summaries, so it can be dropped at any time.
package shape

import (
	"slices"

	"github.com/sunder/sunder/absint/ident"
	"github.com/sunder/sunder/absint/memory"
	"github.com/sunder/sunder/absint/memory/internal/cells"
	"github.com/sunder/sunder/absint/memory/recency"
)

// Domain returns the domain. Its states are memory.Shapers.
func Domain() memory.Domain { return domain{} }

type domain struct{}

func (domain) NewState(t *memory.Table) memory.State {
	n := &names{
		table: t, serials: map[place]uint32{},
		lessons: lessons{map[memory.Base]bool{}, map[memory.Base]bool{}, map[field]int64{}, map[field]bool{}},
		lengths: lengths{ids: map[uint32]ident.ID{}, classes: map[memory.Base]class{}},
	}
	return newState(recency.Domain().NewState(t), n, nil)
}

type state struct {
	*cells.State
	*names
	// segments is immutable, and sorted by serial.
	segments []*segment
}

var _ memory.Shaper = (*state)(nil)

func newState(blocks memory.State, n *names, segments []*segment) *state {
	s := &state{blocks.(*cells.State), n, segments}
	s.Observer = s
	return s
}

func (s *state) Clone() memory.State { return s.clone() }

func (s *state) clone() *state { return newState(s.State.Clone(), s.names, s.segments) }

func (s *state) SameCut(b memory.Base, other memory.State) bool {
	return s.State.SameCut(b, other.(*state).State)
}

func (s *state) Graft(b memory.Base, other memory.State) { s.State.Graft(b, other.(*state).State) }

func (s *state) HasSegments() bool { return len(s.segments) > 0 }

func (s *state) Segments() []memory.Segment {
	var all []memory.Segment
	for _, g := range s.segments {
		if !s.isIntact(g) {
			continue
		}
		described := memory.Segment{Holder: g.entry.base, Cell: g.entry.cell, Exit: g.exit, Length: s.lengthOf(g)}
		for _, kind := range g.kinds {
			described.Members = append(described.Members, s.member(g, kind))
			if s.counts(g, s.classes[kind]) {
				described.Counted = append(described.Counted, s.member(g, kind))
			}
		}
		for _, l := range g.links {
			switch {
			case l.from == 0:
			case l.role == child && s.classes[l.from] == s.classes[l.to] || l.role == hole:
				described.Links = append(described.Links, memory.Link{From: s.member(g, l.from), Cell: l.cell})
			case l.isBack():
				described.Back = append(described.Back, memory.Link{From: s.member(g, l.from), Cell: l.cell})
			}
		}
		described.Links, described.Back = slices.Compact(described.Links), slices.Compact(described.Back)
		all = append(all, described)
	}
	return all
}

// names is what the states of one analysis share. A kind of block is known by the
// base of its first block: that of a site, with no age and no serial.
type names struct {
	table *memory.Table
	// serials numbers the pointers that segments have hung from.
	serials map[place]uint32
	lessons
	lengths
}

// A place is the pointer at an offset of a block.
type place struct {
	base memory.Base
	cell int64
}

func (n *names) serialOf(entry place) uint32 {
	if n.serials[entry] == 0 {
		n.serials[entry] = uint32(len(n.serials) + 1)
	}
	return n.serials[entry]
}

func (n *names) named(kind memory.Base, age memory.Age, serial uint32) memory.Base {
	site := n.table.Site(kind)
	site.Age, site.Serial = age, serial
	return n.table.AddrOf(site)
}

// member returns the summary of the blocks of a kind in g.
func (n *names) member(g *segment, kind memory.Base) memory.Base {
	return n.named(kind, memory.Older, g.serial)
}

func (n *names) isMember(g *segment, b memory.Base) bool {
	site := n.table.Site(b)
	return site.Serial == g.serial && site.Age == memory.Older
}

func (n *names) kindOf(b memory.Base, facts memory.Facts) memory.Base {
	site := n.table.Site(b)
	return n.table.AddrOf(memory.Site{Object: site.Object, Context: facts.Kind(site)})
}
