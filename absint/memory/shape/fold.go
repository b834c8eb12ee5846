package shape

import (
	"maps"
	"slices"

	"github.com/sunder/sunder/absint/ident"
	"github.com/sunder/sunder/absint/memory"
	"github.com/sunder/sunder/ir"
)

func (s *state) Fold(facts memory.Facts, sub *memory.Sub) (bounded bool) {
	s.sweep(sub)
	g := s.graph(facts)
	g.choose()
	if untested := g.foldUntested(sub); g.summariseUnreached(sub) || untested {
		s.sweep(sub)
		g = s.graph(facts)
		g.choose()
	}
	f := folding{graph: g, moves: moves{}}
	for _, v := range g.vertices {
		for _, e := range v.out {
			if v.kept && e.owns() {
				f.gather(e)
			}
		}
	}
	s.recount(f.tallies, sub)
	s.restructure(f.gathered, f.moves, sub)
	// A block that could not be told to be in a segment of the graph has lost its own.
	s.sweep(sub)
	return s.graph(facts).rename(sub)
}

func (s *state) Preview(shown []ident.ID, facts memory.Facts, sub *memory.Sub) {
	s.keepRegisters(shown)
	learnt := s.lessons
	s.lessons = lessons{maps.Clone(s.numerous), maps.Clone(s.crowded), maps.Clone(s.partners), maps.Clone(s.upward)}
	s.Fold(facts, sub)
	s.lessons = learnt
}

// sweep removes the freed blocks, and hands what is left of broken segments to the summaries of their sites.
func (s *state) sweep(sub *memory.Sub) {
	for again := true; again; {
		again = false
		s.revise(func(g *segment) *segment {
			if s.isIntact(g) {
				return g
			}
			return nil
		})
		for b := range s.Bases() {
			site, status := s.table.Site(b), s.Status(b)
			switch {
			case site.Object == nil || site.Object.Storage != ir.Heap:
				continue
			case status&memory.Live == 0:
				s.Retire(b, s.Released(b), sub)
			case site.Age != memory.Recent && site.Serial != 0 && !slices.ContainsFunc(s.segments, func(g *segment) bool { return s.isMember(g, b) }):
				s.summarise(b, b, sub)
			default:
				continue
			}
			again = len(s.segments) > 0
		}
	}
}

// summarise adds b to the older blocks of a kind, as recency would.
func (s *state) summarise(b, kind memory.Base, sub *memory.Sub) {
	older := s.named(kind, memory.Older, 0)
	s.Redirect(b, s.table.Single(older))
	s.State.Fold(b, older, sub)
}

// summariseUnreached gives up on the blocks of a kind if no pointer is sure to lead to several of them.
func (g *graph) summariseUnreached(sub *memory.Sub) (some bool) {
	var loose []memory.Base
	count := map[memory.Base]int{}
	for b := range g.Bases() {
		site, v := g.table.Site(b), g.byBase[b]
		if site.Object == nil || site.Object.Storage != ir.Heap || site.Age != memory.Recent || g.Status(b)&memory.Live == 0 {
			continue
		}
		if v == nil || !v.reached || !v.pinned && g.Status(b)&memory.Escaped != 0 {
			loose = append(loose, b)
			count[g.kindOf(b, g.facts)]++
		}
	}
	for _, b := range loose {
		if kind := g.kindOf(b, g.facts); count[kind] > maxCuts {
			g.summarise(b, kind, sub)
			some = true
		}
	}
	return some
}

// A folding works out the segments that the choices in a graph give. Strays still name the bases of the graph.
type folding struct {
	*graph
	moves    moves
	gathered []*segment
	tallies  []tally

	// These are of the segment at hand.
	entry *edge
	links []link
	tally tally
}

// gather makes a segment of the tree below a pointer of a kept block.
func (f *folding) gather(entry *edge) {
	f.entry, f.links, f.tally = entry, nil, tally{}
	f.addChild(link{at: entry.at}, entry.to)
	var exit memory.Base
	if h := entry.to.hole; h != nil {
		exit = h.to.base
		if i := slices.IndexFunc(h.to.out, func(e *edge) bool { return e.back && e.to == h.from }); i >= 0 {
			f.links = append(f.links, link{role: parent, cell: h.to.out[i].cell, at: h.to.out[i].at})
		}
	}
	f.tally.whole = f.newSegment(place{entry.from.base, entry.cell}, exit, f.links)
	f.gathered, f.tallies = append(f.gathered, f.tally.whole), append(f.tallies, f.tally)
}

func (f *folding) move(b, kind memory.Base) {
	f.moves[b] = f.named(kind, memory.Older, f.serialOf(place{f.entry.from.base, f.entry.cell}))
}

// addChild adds the tree at v, and links like l that lead to it.
func (f *folding) addChild(l link, v *vertex) {
	l.role = child
	if v.segment == nil {
		l.to = v.kind
		f.links = append(f.links, l)
		f.addBlock(v)
		return
	}
	for _, root := range v.segment.roots() {
		l.to, l.at = root.to, root.at
		f.links = append(f.links, l)
	}
	f.addSegment(v)
}

func (f *folding) addBlock(v *vertex) {
	f.move(v.base, v.kind)
	f.classify(v.kind, v.base, f.facts)
	f.tally.blocks = append(f.tally.blocks, v.kind)
	for c := range f.Addresses(v.base) {
		l, e := link{from: v.kind, cell: c.At.Lo}, v.edgeAt(c.At.Lo)
		if e == nil {
			l.at = f.offsetOf(c.ID, c.Type)
			f.links = appendStrays(f.links, l, c.Content.Targets)
			continue
		}
		switch l.at = e.at; {
		case e.owns():
			f.addChild(l, e.to)
			continue
		case e.to == v:
			l.role = self
		case e.back && e.to == v.owner.from && v.owner == f.entry:
			l.role = holder
		case e.back && e.to == v.owner.from:
			l.role = parent
		case e == f.entry.to.hole:
			l.role = hole
		case e.to.segment != nil:
			f.links = appendStrays(f.links, l, c.Content.Targets)
			continue
		default:
			l = f.pointingTo(l, v, e.to.base)
		}
		f.links = append(f.links, l)
	}
}

func (f *folding) addSegment(v *vertex) {
	f.tally.parts = append(f.tally.parts, v.segment)
	for _, kind := range v.segment.kinds {
		f.move(f.member(v.segment, kind), kind)
	}
	var out *edge
	if i := slices.IndexFunc(v.out, func(e *edge) bool { return !e.shared }); i >= 0 {
		out = v.out[i]
	}
	goesOn := out != nil && out.owns()
	for _, l := range v.segment.links {
		switch {
		case l.from == 0:
			continue
		case l.role == hole && goesOn:
			l.role, l.to = child, out.to.kind
		case l.role == hole && (out == nil || out != f.entry.to.hole):
			l = f.pointingTo(l, v, v.segment.exit)
		case l.role == holder && v != f.entry.to:
			l.role = parent
		case l.role == stray:
			l = f.pointingTo(l, v, l.to)
		}
		f.links = append(f.links, l)
	}
	if goesOn {
		f.addBlock(out.to)
	}
}

// pointingTo makes l, a link of v, point to b: as a stray, unless b is the nearest block of its kind above v.
func (f *folding) pointingTo(l link, v *vertex, b memory.Base) link {
	l.role, l.to = stray, b
	target := f.byBase[b]
	if target == nil || target.kept || l.at == unknownOffset {
		return l
	}
	for ; v != target; v = v.owner.from {
		if v.kept || v.owner == nil || v.kind == target.kind || v.segment != nil && slices.Contains(v.segment.kinds, target.kind) {
			return l
		}
	}
	l.role, l.to = ancestor, target.kind
	return l
}
