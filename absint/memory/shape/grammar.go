package shape

import (
	"slices"

	"github.com/sunder/sunder/absint/memory"
)

// A grammar reads the links of a segment as rules for making trees, and knows which of them make a finite one.
type grammar struct {
	*state
	// source has the summaries, and links the rules.
	source *segment
	links  []link
	// closed has the kinds that can be the root of a tree with no hole, and holed those that can of one with a hole.
	closed, holed map[memory.Base]bool
}

func (s *state) grammar(source *segment, links []link) *grammar {
	r := &grammar{s, source, links, map[memory.Base]bool{}, map[memory.Base]bool{}}
	for grew := true; grew; {
		grew = false
		for _, kind := range source.kinds {
			open, leadsToHole, openLeads := 0, false, false
			for _, cell := range byCell(r.from(kind)) {
				leads := slices.ContainsFunc(cell, r.leadsToHole)
				if leadsToHole = leadsToHole || leads; !r.canClose(cell) {
					open, openLeads = open+1, leads
				}
			}
			closed, holed := open == 0, open == 0 && leadsToHole || open == 1 && openLeads
			if closed && !r.closed[kind] || holed && !r.holed[kind] {
				r.closed[kind], r.holed[kind], grew = r.closed[kind] || closed, r.holed[kind] || holed, true
			}
		}
	}
	return r
}

func (r *grammar) from(kind memory.Base) []link {
	return without(r.links, func(l link) bool { return l.from != kind })
}

func (r *grammar) leadsToHole(l link) bool { return l.role == hole || l.role == child && r.holed[l.to] }

func (r *grammar) closes(l link) bool { return l.role != hole && (l.role != child || r.closed[l.to]) }

func (r *grammar) canClose(cell []link) bool {
	return slices.ContainsFunc(cell, r.closes) || hasRest(r.rest(cell[0]))
}

// rest returns what the pointer of a link may be other than an address.
func (r *grammar) rest(l link) memory.Content {
	c, _ := r.Pointer(r.member(r.source, l.from), l.cell)
	c.Content.Targets = nil
	return c.Content
}

func hasRest(c memory.Content) bool { return c.Has(notOnlyAddresses) || c.UnsetBits != 0 }

// below returns the links of the trees that start with some child links, with a hole or without.
func (r *grammar) below(roots []link, holed bool) []link {
	var links []link
	for _, l := range roots {
		links = append(links, link{role: child, at: l.at, to: l.to})
	}
	met := map[memory.Base]bool{}
	for i := 0; i < len(links); i++ {
		if kind := links[i].to; links[i].role == child && !met[kind] {
			met[kind] = true
			links = append(links, without(r.from(kind), func(l link) bool { return !r.closes(l) && (!holed || !r.leadsToHole(l)) })...)
		}
	}
	return links
}

// reroot makes the links of a subtree those of a segment: what led to the parent of its root leads to the holder.
func reroot(links []link) []link {
	rooted := without(links, func(l link) bool { return l.role == holder })
	for _, l := range withRole(links, parent) {
		if slices.ContainsFunc(links, func(root link) bool { return root.from == 0 && root.to == l.from }) {
			l.role = holder
			rooted = append(rooted, l)
		}
	}
	return rooted
}

// resolveAncestors turns into strays the ancestor links that may lead out of a tree. outer returns the blocks of a kind above it.
func resolveAncestors(links []link, outer func(kind memory.Base) *memory.Set) []link {
	resolved := without(links, func(l link) bool { return l.role == ancestor })
	for _, l := range withRole(links, ancestor) {
		if kindsBelow(links, l.to, 0)[l.from] {
			resolved = append(resolved, l)
		}
		if kindsBelow(links, 0, l.to)[l.from] {
			resolved = appendStrays(resolved, l, outer(l.to))
		}
	}
	return resolved
}

// kindsBelow returns the kinds that child links lead to from start, without going on from a block of kind stop.
func kindsBelow(links []link, start, stop memory.Base) map[memory.Base]bool {
	below := map[memory.Base]bool{}
	for work := []memory.Base{start}; len(work) > 0; work = work[1:] {
		for _, l := range links {
			if l.from == work[0] && l.role == child && !below[l.to] {
				if below[l.to] = true; l.to != stop {
					work = append(work, l.to)
				}
			}
		}
	}
	return below
}
