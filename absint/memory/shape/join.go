package shape

import (
	"slices"

	"github.com/sunder/sunder/absint/memory"
)

// Join keeps the segments that hold on both sides.
func (s *state) Join(other memory.State, how memory.Meeting, mine, theirs *memory.Sub) (grew bool) {
	o := other.(*state)
	joined, _ := s.joinSegments(o)
	for _, g := range s.segments {
		grew = grew || !slices.Contains(joined, g)
	}
	s.alignLengths(joined, mine)
	o.alignLengths(joined, theirs)
	s.setSegments(joined)
	return s.State.Join(o.State, how, mine, theirs) || grew
}

func (s *state) Fits(other memory.State) bool {
	_, all := s.joinSegments(other.(*state))
	return all
}

func (s *state) joinSegments(o *state) (joined []*segment, all bool) {
	all = true
	add := func(g *segment) {
		if all = all && g != nil; g != nil {
			joined = append(joined, g)
		}
	}
	for _, g := range s.segments {
		if h := o.segmentAt(g.entry); h == nil {
			add(o.ifEmptyHere(g, s))
		} else {
			add(s.joinSegment(g, h))
		}
	}
	for _, h := range o.segments {
		if s.segmentAt(h.entry) == nil {
			add(s.ifEmptyHere(h, o))
		}
	}
	return joined, all
}

func (s *state) segmentAt(entry place) *segment {
	for _, g := range s.segments {
		if g.entry == entry {
			return g
		}
	}
	return nil
}

// joinSegment returns g itself if it covers h, and nil if no segment covers both.
func (s *state) joinSegment(g, h *segment) *segment {
	if g == h {
		return g
	}
	mine, hasMine := g.last()
	theirs, hasTheirs := h.last()
	if g.exit != h.exit || hasMine != hasTheirs || hasMine && mine != theirs {
		return nil
	}
	if joined := s.newSegment(g.entry, g.exit, slices.Concat(g.links, h.links)); len(joined.links) > len(g.links) {
		return joined
	}
	return g
}

// ifEmptyHere returns g, a segment of other, if it describes s too, as one with no blocks.
func (s *state) ifEmptyHere(g *segment, other *state) *segment {
	entry, found := other.Pointer(g.entry.base, g.entry.cell)
	if !found || g.exit != 0 || s.Status(g.entry.base)&memory.Live == 0 {
		return nil
	}
	c := s.Peek(g.entry.base, g.entry.cell, entry.Type)
	if c.Targets != nil || c.UnsetBits != 0 || c.Flags&^(memory.NullSeen|memory.Unchecked) != memory.Null {
		return nil
	}
	if s.isTaken(g) {
		return nil
	}
	return g
}

// isTaken reports whether blocks that g does not describe have its serial.
func (s *state) isTaken(g *segment) bool {
	for b := range s.Bases() {
		if s.isMember(g, b) {
			return true
		}
	}
	return false
}
