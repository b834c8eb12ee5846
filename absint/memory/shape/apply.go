package shape

import (
	"slices"

	"github.com/sunder/sunder/absint/memory"
)

// An unfolding carries out one cut on a copy of the state.
type unfolding struct {
	*state
	rules *grammar
	sub   memory.Sub
	block memory.Base
	// upper is the segment that stays above the block, or nil. parts has it and those below the block.
	upper *segment
	parts []*segment
}

// apply reports false if a name that it needs is taken.
func (u *unfolding) apply(c cut) bool {
	old := u.rules.source
	site, vacant := u.table.Vacant(u.state, u.table.Site(c.kind))
	if u.block = u.table.AddrOf(site); !vacant {
		return false
	}
	u.plan(c)
	if slices.ContainsFunc(u.parts, func(g *segment) bool { return g != u.upper && (u.isTaken(g) || u.segmentAt(g.entry) != nil) }) {
		return false
	}
	others := without(u.segments, func(g *segment) bool { return g == old })
	u.segments = nil
	u.Expand(u.member(old, c.kind), u.block, &u.sub)
	u.Assume(u.block, u.Status(u.block)&^memory.Partial, &u.sub)
	for _, g := range u.parts {
		for _, kind := range g.kinds {
			if g != u.upper {
				u.Expand(u.member(old, kind), u.member(g, kind), &u.sub)
			}
		}
	}
	u.setPointers(c)
	// What pointed to some block of a summary now points to one of its pieces.
	for _, kind := range old.kinds {
		b, pieces := u.member(old, kind), u.piecesOf(kind, c)
		u.Redirect(b, pieces)
		for _, segments := range [...][]*segment{others, u.parts} {
			for i, g := range segments {
				segments[i] = u.redirected(g, b, pieces)
			}
		}
		if !pieces.Contains(b) {
			u.Remove(b, &u.sub)
		}
	}
	u.setLinks(c)
	u.share(old, c.kind)
	u.setSegments(append(others, u.parts...))
	return true
}

// plan works out the segments that the old one falls into.
func (u *unfolding) plan(c cut) {
	old := u.rules.source
	if c.above != nil {
		links := slices.Clone(c.above)
		if i := slices.IndexFunc(c.choices, func(p choice) bool { return p.is(parent) }); i >= 0 {
			links = append(links, link{role: parent, cell: c.choices[i].cell, at: c.choices[i].links[0].at})
		}
		u.upper = u.newSegment(old.entry, u.block, links)
		u.parts = append(u.parts, u.upper)
	}
	outer := func(kind memory.Base) *memory.Set {
		if kind == c.kind {
			return u.table.Single(u.block)
		}
		return u.upperMember(kind)
	}
	for _, p := range c.choices {
		if !p.is(child) {
			continue
		}
		links, exit := resolveAncestors(reroot(u.rules.below(p.links, p.holed)), outer), memory.Base(0)
		if p.holed {
			exit = old.exit
			if last, has := old.last(); has {
				links = append(links, last)
			}
		}
		u.parts = append(u.parts, u.newSegment(place{u.block, p.cell}, exit, links))
	}
}

func (p choice) is(r role) bool { return len(p.links) > 0 && p.links[0].role == r }

func (u *unfolding) upperMember(kind memory.Base) *memory.Set {
	if u.upper == nil || !slices.Contains(u.upper.kinds, kind) {
		return nil
	}
	return u.table.Single(u.member(u.upper, kind))
}

func (u *unfolding) piecesOf(kind memory.Base, c cut) *memory.Set {
	var pieces []memory.Base
	if kind == c.kind {
		pieces = append(pieces, u.block)
	}
	for _, g := range u.parts {
		if slices.Contains(g.kinds, kind) {
			pieces = append(pieces, u.member(g, kind))
		}
	}
	return u.table.SetOf(pieces)
}

// setPointers gives the block its strays, while they still name the old summaries.
func (u *unfolding) setPointers(c cut) {
	for _, p := range c.choices {
		if !p.is(stray) && len(p.links) > 0 {
			continue
		}
		content := p.rest
		for _, l := range p.links {
			content.Targets = content.Targets.Union(u.table.Single(l.to))
		}
		u.Repoint(u.block, p.cell, content, &u.sub)
		if len(p.links) > 0 && !content.Has(memory.Number) && p.links[0].at != unknownOffset && p.links[0].at == p.links[len(p.links)-1].at {
			u.Aim(u.block, p.cell, p.links[0].at, &u.sub)
		}
	}
}

// setLinks makes the cells say all that the new segments say.
func (u *unfolding) setLinks(c cut) {
	old := u.rules.source
	for _, p := range c.choices {
		if p.is(stray) || len(p.links) == 0 {
			continue
		}
		l, content := p.links[0], p.rest
		switch l.role {
		case child:
			continue
		case hole:
			content.Targets = u.table.Single(old.exit)
			if last, has := old.last(); has {
				u.point(place{old.exit, last.cell}, memory.Content{Targets: u.table.Single(u.block)}, last.at)
			}
		case self:
			content.Targets = u.table.Single(u.block)
		case ancestor:
			content.Targets = u.upperMember(l.to)
		case holder:
			content.Targets = u.table.Single(old.entry.base)
		default:
			content.Targets = u.holeOwners(u.upper)
		}
		u.point(place{u.block, p.cell}, content, l.at)
	}
	if u.upper == nil {
		u.point(old.entry, memory.Content{Targets: u.table.Single(u.block)}, c.at)
	}
	for _, g := range u.parts {
		var rest memory.Content
		if i := slices.IndexFunc(c.choices, func(p choice) bool { return g.entry == place{u.block, p.cell} }); i >= 0 {
			rest = c.choices[i].rest
		}
		u.spell(g, rest)
	}
}

func (u *unfolding) point(p place, c memory.Content, at int64) {
	u.Repoint(p.base, p.cell, c, &u.sub)
	u.Aim(p.base, p.cell, at, &u.sub)
}

func (n *names) holeOwners(g *segment) (owners *memory.Set) {
	for _, l := range withRole(g.links, hole) {
		owners = owners.Union(n.table.Single(n.member(g, l.from)))
	}
	return owners
}

// spell sets the targets of the pointers in and into g from its links. entry is what else its entry may be.
func (u *unfolding) spell(g *segment, entry memory.Content) {
	roots := g.roots()
	for _, l := range roots {
		entry.Targets = entry.Targets.Union(u.targetsOf(g, l))
	}
	if u.Repoint(g.entry.base, g.entry.cell, entry, &u.sub); roots[0].at == roots[len(roots)-1].at {
		u.Aim(g.entry.base, g.entry.cell, roots[0].at, &u.sub)
	}
	if last, has := g.last(); has {
		u.point(place{g.exit, last.cell}, memory.Content{Targets: u.holeOwners(g)}, last.at)
	}
	for _, kind := range g.kinds {
		b := u.member(g, kind)
		for _, cell := range byCell(u.rules.from(kind)) {
			c, _ := u.Pointer(b, cell[0].cell)
			c.Content.Targets = nil
			for _, l := range g.linksFrom(kind) {
				if l.cell == c.At.Lo {
					c.Content.Targets = c.Content.Targets.Union(u.targetsOf(g, l))
				}
			}
			u.Repoint(b, c.At.Lo, c.Content, &u.sub)
		}
	}
}

func (n *names) targetsOf(g *segment, l link) (targets *memory.Set) {
	switch l.role {
	case child, ancestor:
		return n.table.Single(n.member(g, l.to))
	case hole:
		return n.table.Single(g.exit)
	case self:
		return n.table.Single(n.member(g, l.from))
	case stray:
		return n.table.Single(l.to)
	case holder:
		return n.table.Single(g.entry.base)
	}
	for _, in := range g.links {
		if in.from != 0 && in.role == child && in.to == l.from {
			targets = targets.Union(n.table.Single(n.member(g, in.from)))
		}
	}
	return targets
}
