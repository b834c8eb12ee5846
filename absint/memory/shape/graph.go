package shape

import (
	"slices"

	"github.com/sunder/sunder/absint/ident"
	"github.com/sunder/sunder/absint/memory"
	"github.com/sunder/sunder/ir"
)

// A graph is the pointers of a state that are the same in all of its executions.
type graph struct {
	*state
	facts    memory.Facts
	vertices []*vertex
	byBase   map[memory.Base]*vertex
	// registers have no vertex to start from.
	registers []*edge
}

// A vertex is a segment, or a block that is no summary.
type vertex struct {
	base    memory.Base
	segment *segment
	// kind is set for a block on the heap.
	kind    memory.Base
	out, in []*edge
	// pinned is set if a register may point to it.
	pinned bool

	// The rest is worked out for folding.
	reached, kept bool
	owner, hole   *edge
}

type edge struct {
	from, to *vertex
	cell, at int64
	// shared is set for a stray, which some blocks of its segment may not have.
	shared bool
	// back is set if it answers a pointer that leads here, as prev answers next.
	back     bool
	register ident.ID
}

func (s *state) graph(facts memory.Facts) *graph {
	g := &graph{state: s, facts: facts, byBase: map[memory.Base]*vertex{}}
	for b := range s.Bases() {
		g.vertexOf(b)
	}
	known := map[place]*vertex{}
	for _, seg := range s.segments {
		v := &vertex{segment: seg}
		g.vertices, known[seg.entry] = append(g.vertices, v), v
		if last, has := seg.last(); has {
			known[place{seg.exit, last.cell}] = v
		}
	}
	for i := 0; i < len(g.vertices); i++ {
		if v := g.vertices[i]; v.segment == nil {
			g.addCells(v, known)
		} else {
			g.addLinks(v)
		}
	}
	for id, c := range s.Registers() {
		for _, b := range c.Targets.Members() {
			if v := g.byBase[b]; v != nil {
				v.pinned = true
			}
		}
		if to := g.target(c); to != nil {
			g.registers = append(g.registers, &edge{to: to, register: id})
		}
	}
	return g
}

// vertexOf returns nil unless b is one block that can be written and is live in every execution that has it.
func (g *graph) vertexOf(b memory.Base) *vertex {
	if v := g.byBase[b]; v != nil {
		return v
	}
	site := g.table.Site(b)
	if site.Age != memory.Recent || site.Object == nil || site.Object.ReadOnly || g.Status(b)&(memory.Live|memory.Freed|memory.Failed) != memory.Live {
		return nil
	}
	v := &vertex{base: b}
	if site.Object.Storage == ir.Heap {
		v.kind = g.kindOf(b, g.facts)
	}
	g.vertices, g.byBase[b] = append(g.vertices, v), v
	return v
}

// notOnlyAddresses are the flags of a pointer that may be something other than its targets.
const notOnlyAddresses = memory.Null | memory.Tacit | memory.Unknown | memory.Garbage | memory.Number | memory.Mistyped

// target returns the block that c points to in every execution, or nil.
func (g *graph) target(c memory.Content) *vertex {
	if b, only := c.Targets.Only(); only && !c.Has(notOnlyAddresses) && c.UnsetBits == 0 {
		return g.vertexOf(b)
	}
	return nil
}

func (g *graph) offsetOf(id ident.ID, t ir.Type) int64 {
	if t.Bits == 0 {
		return 0
	}
	if at, known := g.facts.Constant(id); known {
		return at
	}
	return unknownOffset
}

func connect(e *edge) { e.from.out, e.to.in = append(e.from.out, e), append(e.to.in, e) }

func (g *graph) addCells(v *vertex, known map[place]*vertex) {
	for c := range g.Addresses(v.base) {
		p := place{v.base, c.At.Lo}
		if to := known[p]; to != nil {
			l, isLast := to.segment.roots()[0], p != to.segment.entry
			if isLast {
				l, _ = to.segment.last()
			}
			connect(&edge{from: v, to: to, cell: p.cell, at: l.at, back: isLast})
		} else if to := g.target(c.Content); to != nil && c.Type.Kind == ir.Ptr && (v.kind != 0 || to.kind != 0) {
			if at := g.offsetOf(c.ID, c.Type); at != unknownOffset {
				connect(&edge{from: v, to: to, cell: p.cell, at: at})
			}
		}
	}
}

func (g *graph) addLinks(v *vertex) {
	if exit := v.segment.exit; exit != 0 && g.vertexOf(exit) != nil {
		l := withRole(v.segment.links, hole)[0]
		connect(&edge{from: v, to: g.vertexOf(exit), cell: l.cell, at: l.at})
	}
	for _, strays := range byCell(withRole(v.segment.links, stray)) {
		strays = without(strays, func(l link) bool { return g.table.Site(l.to).Age == memory.Gone })
		if len(strays) == 1 && g.vertexOf(strays[0].to) != nil {
			connect(&edge{from: v, to: g.vertexOf(strays[0].to), cell: strays[0].cell, at: strays[0].at, shared: true})
		}
	}
}

func (g *graph) isVariable(v *vertex) bool {
	if v.segment != nil {
		return false
	}
	storage := g.table.Site(v.base).Object.Storage
	return storage == ir.Global || storage == ir.Local
}

func (v *vertex) edgeAt(cell int64) *edge {
	if i := slices.IndexFunc(v.out, func(e *edge) bool { return e.cell == cell }); i >= 0 {
		return v.out[i]
	}
	return nil
}

// reach marks the vertices that exist in every execution, and returns them in an order that does not depend on their names.
func (g *graph) reach() (order []*vertex) {
	var visit func(v *vertex)
	visit = func(v *vertex) {
		if v.reached {
			return
		}
		v.reached, order = true, append(order, v)
		for _, e := range v.out {
			if !e.shared {
				visit(e.to)
			}
		}
		if v.segment != nil && v.segment.exit != 0 && g.byBase[v.segment.entry.base] != nil {
			visit(g.byBase[v.segment.entry.base])
		}
	}
	for _, e := range g.registers {
		visit(e.to)
	}
	for _, v := range g.vertices {
		if g.isVariable(v) {
			visit(v)
		}
	}
	return order
}
