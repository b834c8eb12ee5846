package shape

import (
	"slices"

	"github.com/sunder/sunder/absint/ident"
	"github.com/sunder/sunder/absint/memory"
	"github.com/sunder/sunder/ir"
)

func (s *state) keepRegisters(kept []ident.ID) {
	for id := range s.clone().Registers() {
		if !slices.ContainsFunc(kept, func(other ident.ID) bool { return other.Index() == id.Index() }) {
			s.Bind(id, memory.Plain())
		}
	}
}

func (s *state) Restrict(registers []ident.ID, part map[memory.Base]bool, sub *memory.Sub) {
	s.keepRegisters(registers)
	s.remove(func(b memory.Base) bool { return !part[b] }, sub)
}

// remove deletes some blocks, with the segments that hang from them.
func (s *state) remove(goes func(memory.Base) bool, sub *memory.Sub) {
	s.revise(func(g *segment) *segment {
		if !goes(g.entry.base) {
			return g
		}
		kill(sub, s.lengthOf(g))
		return nil
	})
	for b := range s.Bases() {
		if goes(b) {
			s.Remove(b, sub)
		}
	}
}

func (s *state) Splice(part map[memory.Base]bool, ties []memory.Tie, other memory.State, mine, theirs *memory.Sub) bool {
	o := other.(*state)
	m, named := s.namesFor(o, ties)
	if !named {
		return false
	}
	o.renameBlocks(m, theirs)
	for b := range o.Bases() {
		if !part[b] && s.isOnHeap(b) && s.Status(b) != 0 {
			return false
		}
	}
	// Pointers to a block that has been freed, or has joined a summary, cannot follow it by name.
	for _, tie := range ties {
		if now := o.PointsTo(tie.Register).Targets; now != s.table.Single(tie.Block) {
			s.Redirect(tie.Block, now)
		}
	}
	s.remove(func(b memory.Base) bool { return part[b] }, mine)
	for b := range o.Bases() {
		s.Observer = nil
		s.Graft(b, o)
		s.Observer = s
	}
	s.setSegments(slices.Concat(s.segments, o.segments))
	return true
}

// namesFor gives each tied block of o its name in s, and the other single blocks names that s does not use.
func (s *state) namesFor(o *state, ties []memory.Tie) (m moves, named bool) {
	m = moves{}
	isSingle := func(b memory.Base) bool { return s.isOnHeap(b) && s.table.Site(b).Age == memory.Recent }
	for _, tie := range ties {
		now := o.PointsTo(tie.Register).Targets
		if b, only := now.Only(); only && isSingle(b) && m[b] == 0 {
			m[b] = tie.Block
		}
	}
	next := map[memory.Base]uint32{}
	for b := range o.Bases() {
		for kind := s.named(b, memory.Recent, 0); isSingle(b) && m[b] == 0; next[kind]++ {
			if next[kind] == memory.MaxSerial {
				return nil, false
			}
			if name := s.named(kind, memory.Recent, next[kind]); s.Status(name) == 0 {
				m[b] = name
			}
		}
	}
	return m, true
}

func (n *names) isOnHeap(b memory.Base) bool {
	o := n.table.Site(b).Object
	return o != nil && o.Storage == ir.Heap
}
