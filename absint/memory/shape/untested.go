package shape

import (
	"slices"

	"github.com/sunder/sunder/absint/memory"
	"github.com/sunder/sunder/ir/num"
)

// foldUntested makes a segment of each block whose allocation may have failed, if the one pointer
// to it is in a block that is to be folded. That pointer is null just if the segment is empty.
func (g *graph) foldUntested(sub *memory.Sub) (some bool) {
	const watched = memory.Live | memory.Failed | memory.Freed | memory.Escaped
	for _, v := range g.vertices {
		if !v.reached || !g.numerous[v.kind] || g.Status(v.base)&memory.Escaped != 0 {
			continue
		}
		for _, c := range slices.Collect(g.Addresses(v.base)) {
			b, only := c.Content.Targets.Only()
			if !only || !c.Content.Has(memory.Unchecked) || c.Content.Has(notOnlyAddresses|memory.Moved) || c.Content.UnsetBits != 0 ||
				!g.isOnHeap(b) || g.table.Site(b).Age != memory.Recent || g.Status(b)&watched != memory.Live|memory.Failed {
				continue
			}
			kind, at := g.kindOf(b, g.facts), g.offsetOf(c.ID, c.Type)
			leaf := g.newSegment(place{v.base, c.At.Lo}, 0, []link{{role: child, at: at, to: kind}})
			_, isPointer := g.Pointer(v.base, c.At.Lo)
			if !isPointer || at == unknownOffset || !g.isLeaf(b) || g.References(b) != 1 || g.isTaken(leaf) {
				continue
			}
			g.classify(kind, b, g.facts)
			g.move(b, g.member(leaf, kind), sub)
			sum(sub, g.lengthOf(leaf), literal(num.Span(0, 1)))
			g.setSegments(append(slices.Clip(g.segments), leaf))
			g.numerous[kind], some = true, true
		}
	}
	return some
}

func (s *state) isLeaf(b memory.Base) bool {
	return !s.HidesAddresses(b) && len(slices.Collect(s.Addresses(b))) == 0
}
