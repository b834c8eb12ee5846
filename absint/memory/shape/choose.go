package shape

import (
	"slices"

	"github.com/sunder/sunder/absint/memory"
)

// This file chooses what to fold. A poor choice loses precision, and is still sound.

// lessons are what earlier states of the analysis have shown of its structures.
type lessons struct {
	// numerous has the kinds of which several blocks were live at once. No others are worth folding.
	numerous map[memory.Base]bool
	// crowded has the kinds whose blocks are folded even if several pointers lead to them.
	crowded map[memory.Base]bool
	// partners has the pointer that each was first seen to pair with, and upward those that have paired with two, as a parent does.
	partners map[field]int64
	upward   map[field]bool
}

// A field is an offset in the blocks of one size.
type field struct{ size, cell int64 }

// maxCuts is how many blocks of a kind may stay apart only because of how they are linked.
const maxCuts = 2

// choose gives each block that is to be folded its owner, and marks the others as kept.
func (g *graph) choose() {
	order := g.reach()
	g.findNumerous()
	for _, v := range order {
		for _, e := range v.out {
			e.back = e.back || g.answers(e)
		}
	}
	for _, v := range order {
		if v.segment == nil && (v.pinned || !g.isFoldable(v) || !slices.ContainsFunc(v.in, (*edge).leads)) {
			v.kept = true
		}
	}
	for _, v := range order {
		if v.kept {
			g.claim(v)
		}
	}
	for _, v := range g.vertices {
		v.kept = v.segment == nil && v.owner == nil
	}
	g.keepCuts(order)
	for _, v := range slices.Clone(g.vertices) {
		if v.kept {
			g.findHole(v)
		}
	}
}

func (g *graph) findNumerous() {
	seen := map[memory.Base]bool{}
	for _, v := range g.vertices {
		if v.kind != 0 {
			g.numerous[v.kind], seen[v.kind] = g.numerous[v.kind] || seen[v.kind], true
		}
	}
}

func (g *graph) isFoldable(v *vertex) bool {
	if !g.numerous[v.kind] || g.Status(v.base)&memory.Escaped != 0 || g.HidesAddresses(v.base) {
		return false
	}
	// realloc may have cut off a pointer, and lost what hangs from it.
	size, _ := g.facts.Size(v.base)
	for c := range g.Addresses(v.base) {
		if c.Type.Bits != 0 && c.At.Lo+c.Type.Size() > size {
			return false
		}
	}
	return true
}

// leads reports whether e could make its target a child.
func (e *edge) leads() bool { return !e.back && !e.shared && e.from != e.to }

// answers reports whether e is the back pointer of two blocks that point to each other. Of the
// two it is the one that lies further from where the other points, as prev follows next.
func (g *graph) answers(e *edge) bool {
	if e.from.segment != nil || e.to.segment != nil || e.from == e.to {
		return false
	}
	if own, other, paired := g.pairing(e); paired {
		if partner, known := g.partners[own]; !known {
			g.partners[own] = other.cell
		} else if partner != other.cell {
			g.upward[own] = true
		}
		if g.upward[own] != g.upward[other] {
			return g.upward[own]
		}
	}
	later := slices.ContainsFunc(e.from.out, func(f *edge) bool { return f.to == e.to && f.cell > e.cell })
	answered := slices.ContainsFunc(e.to.out, func(f *edge) bool { return f.to == e.from && f.cell-e.at < e.cell-f.at })
	return answered && !later && !slices.ContainsFunc(e.to.in, func(f *edge) bool {
		return e.isRivalledBy(f) && (f.from == f.to || !slices.ContainsFunc(f.from.in, func(to *edge) bool { return to.from == e.to && !f.shared }))
	})
}

// pairing returns the fields of e and of the pointer back, if they are the only two between blocks of one size.
func (g *graph) pairing(e *edge) (own, other field, paired bool) {
	there := without(e.from.out, func(f *edge) bool { return f.to != e.to })
	back := without(e.to.out, func(f *edge) bool { return f.to != e.from })
	if len(there) != 1 || len(back) != 1 || back[0].cell == e.cell || e.from.kind == 0 || !g.isLike(e.to, e.from) {
		return own, other, false
	}
	size, _ := g.facts.Size(e.from.base)
	return field{size, e.cell}, field{size, back[0].cell}, true
}

// isRivalledBy reports whether f makes e look like one of many pointers to a head or a tail.
// A block that a register holds may be on its way out, and have stale links.
func (e *edge) isRivalledBy(f *edge) bool {
	return f != e && f.cell == e.cell && (f.from.kind != 0 || f.from.segment != nil) && (!f.from.pinned || f.from == f.to)
}

// claim makes v the owner of the blocks that it is the first to lead to.
func (g *graph) claim(v *vertex) {
	if v.segment == nil && g.Status(v.base)&memory.Escaped != 0 {
		return
	}
	for _, e := range v.out {
		if e.leads() && !e.to.kept && e.to.owner == nil {
			e.to.owner = e
			g.claim(e.to)
		}
	}
}

// keepCuts keeps the blocks that a segment would describe poorly, unless there may be any number of them.
func (g *graph) keepCuts(order []*vertex) {
	var cuts []*vertex
	count := map[memory.Base]int{}
	for _, v := range order {
		if v.segment != nil || v.kept {
			continue
		}
		second := slices.ContainsFunc(v.in, func(e *edge) bool { return e != v.owner && !e.back && e.from != v })
		switch {
		case second && slices.ContainsFunc(v.in, func(e *edge) bool { return !e.back && (e.from.pinned || g.isVariable(e.from)) }):
			v.kept = true
		case second || g.breaksPattern(v):
			cuts = append(cuts, v)
			if count[v.kind]++; count[v.kind] > maxCuts {
				g.crowded[v.kind] = true
			}
		}
	}
	for _, v := range cuts {
		v.kept = !g.crowded[v.kind]
	}
}

const noCell = unknownOffset

// breaksPattern reports whether v and a like neighbour differ in having a back pointer.
func (g *graph) breaksPattern(v *vertex) bool {
	own := g.backCell(v, v)
	differs := func(other *vertex) bool {
		theirs := g.backCell(other, v)
		return theirs != own && g.isLike(other, v) && (own == noCell || other.segment != nil)
	}
	return differs(v.owner.from) || slices.ContainsFunc(v.out, func(e *edge) bool { return e.leads() && differs(e.to) })
}

// backCell returns the offset of the back pointer of v, or of the blocks of a segment that are like another.
func (g *graph) backCell(v, like *vertex) int64 {
	if v.segment != nil {
		for _, l := range v.segment.links {
			if l.isBack() && g.sameSize(g.member(v.segment, l.from), like.base) {
				return l.cell
			}
		}
		return noCell
	}
	for _, e := range slices.Backward(v.out) {
		if e.back {
			return e.cell
		}
	}
	return noCell
}

func (g *graph) isLike(v, block *vertex) bool {
	if v.segment == nil {
		return v.kind != 0 && g.sameSize(v.base, block.base)
	}
	return slices.ContainsFunc(v.segment.roots(), func(l link) bool { return g.sameSize(g.member(v.segment, l.to), block.base) })
}

func (g *graph) sameSize(a, b memory.Base) bool {
	x, exactX := g.facts.Size(a)
	y, exactY := g.facts.Size(b)
	return exactX && exactY && x == y || g.table.Site(a).Object == g.table.Site(b).Object
}

// owns reports whether the target of e goes into a segment by way of e.
func (e *edge) owns() bool {
	return e.to.segment != nil && !e.back || e.to.owner == e && !e.to.kept
}

// findHole finds the one link that leaves the tree below v. A block with two below it is kept.
func (g *graph) findHole(v *vertex) {
	holes := 0
	v.hole = nil
	for _, e := range v.out {
		if e.owns() {
			g.findHole(e.to)
		}
		switch {
		case e.owns() && e.to.hole != nil:
			v.hole, holes = e.to.hole, holes+1
		case e.to.kept && g.isHole(e):
			v.hole, holes = e, holes+1
		}
	}
	if holes > 1 && v.segment == nil || v.kept {
		v.hole, v.kept = nil, true
	}
}

// isHole reports whether e, which leads to a kept block, looks like a link of a chain that goes on there.
func (g *graph) isHole(e *edge) bool {
	if !e.leads() || e.to.kind == 0 && len(e.to.out) == 0 {
		return false
	}
	isLink := e.from.segment != nil && slices.ContainsFunc(e.from.segment.links, func(l link) bool { return l.from != 0 && l.role == child && l.cell == e.cell })
	return isLink || !slices.ContainsFunc(e.to.in, func(f *edge) bool { return !f.back && e.isRivalledBy(f) })
}
