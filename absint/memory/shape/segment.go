package shape

import (
	"cmp"
	"math"
	"slices"

	"github.com/sunder/sunder/absint/memory"
)

// A segment says that the blocks of its members form a tree. The pointer at entry
// points to the root, or is null if there are no blocks. Each other block is the
// child of exactly one. With an exit, exactly one pointer in the tree is the hole,
// and the tree is not empty. Segments are immutable.
type segment struct {
	entry  place
	serial uint32
	exit   memory.Base
	// kinds and links are sorted. Each address in a block is as one of the links for its cell says.
	kinds []memory.Base
	links []link
}

// A link is one thing that a pointer in each block of a kind may be. With no kind, it
// is a child link of the entry, or the parent link of the exit.
type link struct {
	from memory.Base
	cell int64
	role role
	// at is the offset that it points to, which only a stray may not know.
	at int64
	// to is the kind of a child or an ancestor, and the base of a stray's target.
	to memory.Base
}

const unknownOffset = math.MinInt64

type role uint8

const (
	child    role = iota
	hole          // points to the exit
	parent        // points to the block whose child or hole this one is; not in the root
	holder        // points to the block with the entry; only in the root
	self          // points into its own block
	ancestor      // points to the nearest block of a kind above it in the segment
	stray         // points to any block of a base, inside the segment or not
)

// newSegment takes over links, which are in any order.
func (n *names) newSegment(entry place, exit memory.Base, links []link) *segment {
	sortLinks(links)
	g := &segment{entry: entry, serial: n.serialOf(entry), exit: exit, links: slices.Compact(links)}
	for _, l := range g.links {
		if l.role == child {
			g.kinds = append(g.kinds, l.to)
		}
	}
	slices.Sort(g.kinds)
	g.kinds = slices.Compact(g.kinds)
	return g
}

func sortLinks(links []link) {
	slices.SortFunc(links, func(a, b link) int {
		return cmp.Or(cmp.Compare(a.from, b.from), cmp.Compare(a.cell, b.cell), cmp.Compare(a.role, b.role), cmp.Compare(a.at, b.at), cmp.Compare(a.to, b.to))
	})
}

func (g *segment) linksFrom(kind memory.Base) []link {
	byKind := func(l link, kind memory.Base) int { return cmp.Compare(l.from, kind) }
	i, _ := slices.BinarySearchFunc(g.links, kind, byKind)
	j, _ := slices.BinarySearchFunc(g.links, kind+1, byKind)
	return g.links[i:j]
}

func (g *segment) roots() []link { return withRole(g.linksFrom(0), child) }

// last returns the pointer of the exit that leads back to the block with the hole.
func (g *segment) last() (link, bool) {
	i := slices.IndexFunc(g.linksFrom(0), link.isLast)
	return g.links[max(i, 0)], i >= 0
}

func (l link) isLast() bool { return l.from == 0 && l.role == parent }

func (l link) isBack() bool { return l.from != 0 && (l.role == parent || l.role == holder) }

func withRole(links []link, r role) []link {
	return without(links, func(l link) bool { return l.role != r })
}

func without[T any](items []T, drop func(T) bool) []T {
	return slices.DeleteFunc(slices.Clone(items), drop)
}

// runs cuts sorted links where they stop being alike.
func runs(links []link, alike func(a, b link) bool) [][]link {
	var all [][]link
	for len(links) > 0 {
		n := 1
		for n < len(links) && alike(links[0], links[n]) {
			n++
		}
		all, links = append(all, links[:n]), links[n:]
	}
	return all
}

func byCell(links []link) [][]link {
	return runs(links, func(a, b link) bool { return a.from == b.from && a.cell == b.cell })
}

// isIntact checks what the state is not told of: escapes, and cells that a join cut anew.
func (s *state) isIntact(g *segment) bool {
	const doubts = memory.Live | memory.Freed | memory.Escaped
	if _, found := s.Pointer(g.entry.base, g.entry.cell); !found || s.Status(g.entry.base)&doubts != memory.Live {
		return false
	}
	for _, kind := range g.kinds {
		if s.Status(s.member(g, kind))&doubts != memory.Live {
			return false
		}
	}
	return !slices.ContainsFunc(g.links, func(l link) bool {
		found := true
		if l.from != 0 {
			_, found = s.Pointer(s.member(g, l.from), l.cell)
		} else if l.isLast() {
			_, found = s.Pointer(g.exit, l.cell)
		}
		return !found
	})
}

// revise replaces each segment by what change returns, which may be nil.
func (s *state) revise(change func(*segment) *segment) {
	for i := 0; i < len(s.segments); i++ {
		switch g := change(s.segments[i]); {
		case g == nil:
			s.segments = slices.Concat(s.segments[:i], s.segments[i+1:])
			i--
		case g != s.segments[i]:
			s.segments = slices.Clone(s.segments)
			s.segments[i] = g
		}
	}
}

func (s *state) setSegments(segments []*segment) {
	slices.SortFunc(segments, func(a, b *segment) int { return cmp.Compare(a.serial, b.serial) })
	s.segments = segments
}

// touches reports whether bytes [lo, hi) of b overlap a pointer.
func (s *state) touches(p place, b memory.Base, lo, hi int64) bool {
	if p.base != b {
		return false
	}
	c, found := s.Pointer(b, p.cell)
	return !found || p.cell < hi && lo < p.cell+c.Type.Size()
}

// Overwritten implements cells.Observer.
func (s *state) Overwritten(b memory.Base, lo, hi int64) {
	s.revise(func(g *segment) *segment {
		if s.isMember(g, b) || s.touches(g.entry, b, lo, hi) {
			return nil
		}
		if last, has := g.last(); has && s.touches(place{g.exit, last.cell}, b, lo, hi) {
			return s.newSegment(g.entry, g.exit, without(g.links, link.isLast))
		}
		return g
	})
}

// Redirected implements cells.Observer.
func (s *state) Redirected(b memory.Base, to *memory.Set) {
	s.revise(func(g *segment) *segment {
		if s.isMember(g, b) || g.entry.base == b {
			return nil
		}
		return s.redirected(g, b, to)
	})
}

// redirected returns g with strays to the members of to, in place of its strays and its hole that point to b.
func (n *names) redirected(g *segment, b memory.Base, to *memory.Set) *segment {
	affected := func(l link) bool {
		return l.role == stray && l.to == b || g.exit == b && (l.role == hole || l.isLast())
	}
	if !slices.ContainsFunc(g.links, affected) {
		return g
	}
	links, exit := without(g.links, affected), g.exit
	for _, l := range g.links {
		if affected(l) && !l.isLast() {
			links = appendStrays(links, l, to)
		}
	}
	if exit == b {
		exit = 0
	}
	return n.newSegment(g.entry, exit, links)
}

func appendStrays(links []link, like link, targets *memory.Set) []link {
	for _, b := range targets.Members() {
		like.role, like.to = stray, b
		links = append(links, like)
	}
	return links
}
