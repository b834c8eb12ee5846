package shape

import (
	"slices"

	"github.com/sunder/sunder/absint/memory"
	"github.com/sunder/sunder/ir/num"
)

// maxCases bounds the ways in which one block is unfolded. Past it, the block stays in its summary.
const maxCases = 64

func (s *state) Unfold(b memory.Base, lo, hi int64, onlyNullness bool) []memory.Case {
	for _, g := range s.segments {
		last, hasLast := g.last()
		isEntry := s.touches(g.entry, b, lo, hi)
		if !isEntry && (!hasLast || onlyNullness || !s.touches(place{g.exit, last.cell}, b, lo, hi)) || !s.isIntact(g) {
			continue
		}
		if entry, _ := s.Pointer(g.entry.base, g.entry.cell); entry.Content.Has(memory.Null) {
			return s.splitOnNull(g, entry.Content)
		}
		if onlyNullness {
			continue
		}
		if cases := s.takeOut(g, isEntry); cases != nil {
			return cases
		}
	}
	return nil
}

func (s *state) splitOnNull(g *segment, entry memory.Content) []memory.Case {
	empty, full := s.clone(), s.clone()
	var ofEmpty, ofFull memory.Sub
	empty.segments = without(s.segments, func(h *segment) bool { return h == g })
	for _, kind := range g.kinds {
		empty.Redirect(s.member(g, kind), nil)
		empty.Remove(s.member(g, kind), &ofEmpty)
	}
	empty.Repoint(g.entry.base, g.entry.cell, memory.Content{Flags: entry.Flags & (memory.Null | memory.NullSeen), Origin: entry.Origin}, &ofEmpty)
	full.Repoint(g.entry.base, g.entry.cell, memory.Content{Targets: entry.Targets}, &ofFull)
	bound(&ofEmpty, s.lengthOf(g), num.Exactly(0))
	kill(&ofEmpty, s.lengthOf(g))
	bound(&ofFull, s.lengthOf(g), atLeast(1))
	return []memory.Case{{State: empty, Sub: ofEmpty}, {State: full, Sub: ofFull}}
}

// A choice is what one pointer of an unfolded block is: any of some links of one role, or rest.
type choice struct {
	cell  int64
	links []link
	rest  memory.Content
	holed bool
}

// A cut is one way to take a block out of a segment.
type cut struct {
	kind memory.Base
	// at is the offset that its owner points to.
	at      int64
	choices []choice
	// above has the links of the segment that stays above it, unless it is the root.
	above []link
}

// takeOut takes out the root of g, or else the block with the hole. It returns nil if it cannot.
func (s *state) takeOut(g *segment, root bool) []memory.Case {
	r := s.grammar(g, g.links)
	var cuts []cut
	for _, l := range g.roots() {
		for _, choices := range r.choose(l.to, !root, true) {
			cuts = append(cuts, cut{kind: l.to, at: l.at, choices: choices})
		}
	}
	if !root {
		cuts = append(cuts, r.cutsBelowRoot()...)
	}
	if len(cuts) > maxCases {
		return nil
	}
	var cases []memory.Case
	for _, c := range cuts {
		u := unfolding{state: s.clone(), rules: r}
		if !u.apply(c) {
			return nil
		}
		cases = append(cases, memory.Case{State: u.state, Sub: u.sub})
	}
	return cases
}

// cutsBelowRoot returns the ways to take out the block with the hole, if it is not the root.
func (r *grammar) cutsBelowRoot() []cut {
	var cuts []cut
	tried := map[link]bool{}
	for _, in := range withRole(r.links, child) {
		arrival := link{to: in.to, at: in.at}
		if in.from == 0 || tried[arrival] {
			continue
		}
		tried[arrival] = true
		all := r.choose(in.to, true, false)
		if len(all) == 0 {
			continue
		}
		// The old holes become links to no kind, which no tree can use.
		links := slices.Clone(r.links)
		for i, l := range links {
			if l.role == hole {
				links[i].role = child
			}
			if l.from != 0 && l.role == child && l.to == in.to && l.at == in.at {
				links = append(links, link{from: l.from, cell: l.cell, role: hole, at: l.at})
			}
		}
		sortLinks(links)
		upper := r.grammar(r.source, links)
		if roots := without(r.source.roots(), func(l link) bool { return !upper.holed[l.to] }); len(roots) > 0 {
			for _, choices := range all {
				cuts = append(cuts, cut{kind: in.to, at: in.at, choices: choices, above: upper.below(roots, true)})
			}
		}
	}
	return cuts
}

// choose lists what the pointers of one block of a kind may be together. If the segment has
// a hole, it is below that block, or with hasHole in it. It stops soon after maxCases.
func (r *grammar) choose(kind memory.Base, hasHole, isRoot bool) [][]choice {
	closed, holed := [][]choice{nil}, [][]choice(nil)
	extend := func(all [][]choice, prefixes [][]choice, c choice) [][]choice {
		for _, prefix := range prefixes[:min(len(prefixes), maxCases+1)] {
			all = append(all, append(slices.Clip(prefix), c))
		}
		return all
	}
	for _, cell := range byCell(r.from(kind)) {
		var nextClosed, nextHoled [][]choice
		for _, c := range r.choicesOf(cell) {
			switch {
			case isRoot && (c.is(ancestor) || c.is(parent)), !isRoot && c.is(holder):
			case !c.holed:
				nextClosed, nextHoled = extend(nextClosed, closed, c), extend(nextHoled, holed, c)
			case !hasHole || c.links[0].role == hole:
				nextHoled = extend(nextHoled, closed, c)
			}
		}
		closed, holed = nextClosed, nextHoled
	}
	if r.source.exit != 0 {
		return holed
	}
	return closed
}

func (r *grammar) choicesOf(cell []link) []choice {
	var choices []choice
	offset, rest, strays := cell[0].cell, r.rest(cell[0]), withRole(cell, stray)
	// Null needs no case of its own beside children: they make a segment that may be empty.
	onlyNull := len(strays) == 0 && rest.UnsetBits == 0 && rest.Flags&notOnlyAddresses == memory.Null
	for _, links := range runs(cell, func(a, b link) bool { return a.role == b.role && a.at == b.at && a.role != ancestor }) {
		switch links[0].role {
		case stray:
		case child:
			if some := without(links, func(l link) bool { return !r.closed[l.to] }); len(some) > 0 {
				c := choice{cell: offset, links: some}
				if onlyNull {
					c.rest, rest = memory.Content{Flags: memory.Null}, memory.Content{}
				}
				choices, onlyNull = append(choices, c), false
			}
			if some := without(links, func(l link) bool { return !r.holed[l.to] }); len(some) > 0 {
				choices = append(choices, choice{cell: offset, links: some, holed: true})
			}
		default:
			choices = append(choices, choice{cell: offset, links: links, holed: links[0].role == hole})
		}
	}
	if hasRest(rest) || len(strays) > 0 {
		choices = append(choices, choice{cell: offset, links: strays, rest: rest})
	}
	return choices
}
