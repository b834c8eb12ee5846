package cells

import (
	"github.com/sunder/sunder/absint/ident"
	"github.com/sunder/sunder/absint/memory"
)

var unsetRuns = everywhere(fillingOf(memory.Filler{Unset: true}))

// FreshStack implements memory.State.
func (s *State) FreshStack(b memory.Base, sub *memory.Sub) {
	// The address of a variable is a constant, so a phi may have taken it after the last life ended.
	if o := s.table.Site(b).Object; o != nil && o.Scoped && s.peek(b) == nil && s.IsReferenced(b) {
		s.put(b, &block{base: b, status: memory.Live, runs: unsetRuns})
	}
	s.Retire(b, 0, sub)
	s.put(b, &block{base: b, status: memory.Live, runs: unsetRuns})
}

// FreshHeap implements memory.State.
func (s *State) FreshHeap(site memory.Site, sub *memory.Sub) memory.Base {
	b := s.policy.Name(s, site, sub)
	s.put(b, &block{base: b, status: memory.Live, runs: unsetRuns})
	return b
}

// Seal implements memory.State.
func (s *State) Seal(b memory.Base, sub *memory.Sub) memory.Base { return s.policy.Seal(s, b, sub) }

// SharesCopies implements memory.State.
func (s *State) SharesCopies() bool { return s.policy.SharesCopies() }

// Materialize implements memory.State.
func (s *State) Materialize(b memory.Base, sub *memory.Sub) memory.Base {
	return s.policy.Materialize(s, b, sub)
}

// Status implements memory.State.
func (s *State) Status(b memory.Base) memory.Status {
	if blk := s.view(b); blk != nil {
		return blk.status
	}
	return 0
}

// Released implements memory.State.
func (s *State) Released(b memory.Base) memory.Origin {
	if blk := s.peek(b); blk != nil {
		return blk.released
	}
	return 0
}

// Assume implements memory.State.
func (s *State) Assume(b memory.Base, status memory.Status, sub *memory.Sub) {
	if s.Status(b) == status {
		return
	}
	if status&(memory.Live|memory.Freed) != memory.Live {
		s.overwritten(b, lowest, highest)
	}
	blk, e := s.edit(b), s.editor(sub)
	s.shape ^= s.shapeOf(blk)
	e.setStatus(blk, status)
	s.shape ^= s.shapeOf(blk)
}

// Release implements memory.State.
func (s *State) Release(b memory.Base, strong bool, at memory.Origin, sub *memory.Sub) {
	status := s.Status(b) | memory.Freed
	if strong && !s.isSummary(b) {
		status = status&^memory.Live | memory.FreedSeen
	}
	s.Assume(b, status, sub)
	s.edit(b).released = at
}

// Retire implements memory.State.
func (s *State) Retire(b memory.Base, at memory.Origin, sub *memory.Sub) {
	blk := s.peek(b)
	if blk == nil {
		return
	}
	var gone *memory.Set
	if blk.status&(memory.Live|memory.Freed) != 0 {
		gone = s.table.Single(s.table.AddrOf(memory.Site{Object: s.table.Site(b).Object, Context: uint32(at), Age: memory.Gone}))
	}
	s.Redirect(b, gone)
	s.Remove(b, sub)
}

// IsReferenced implements memory.State.
func (s *State) IsReferenced(b memory.Base) bool {
	for _, holder := range s.holders[b] {
		if holder != b && s.pointsTo(holder, b) {
			return true
		}
	}
	for c := range s.Bound() {
		if c.Targets.Contains(b) {
			return true
		}
	}
	return false
}

func (s *State) pointsTo(holder, b memory.Base) bool {
	if blk, exists := s.blocks.Get(uint32(holder)); exists {
		for c := range blk.contents() {
			if c.Targets.Contains(b) {
				return true
			}
		}
	}
	return false
}

// Redirect makes everything that points to b point to the members of to instead.
func (s *State) Redirect(b memory.Base, to *memory.Set) {
	if s.Observer != nil {
		s.Observer.Redirected(b, to)
	}
	s.repointAll(b, func(c memory.Content) memory.Content { return s.redirected(c, b, to) })
}

// RedirectCells is Redirect for a block that no register needs to keep pointing to.
func (s *State) RedirectCells(b memory.Base, to *memory.Set) {
	s.repointCells(b, func(c memory.Content) memory.Content { return s.redirected(c, b, to) })
}

// repointAll changes every register and cell that may point to b.
func (s *State) repointAll(b memory.Base, change func(memory.Content) memory.Content) {
	s.repointCells(b, change)
	var held []uint32
	for register, c := range s.registers.All() {
		if c.Targets.Contains(b) {
			held = append(held, register)
		}
	}
	for _, register := range held {
		c, _ := s.registers.Get(register)
		s.registers.Set(register, change(c))
	}
}

func (s *State) repointCells(b memory.Base, change func(memory.Content) memory.Content) {
	for _, holder := range s.holders[b] {
		if !s.pointsTo(holder, b) {
			continue
		}
		for c := range s.edit(holder).contents() {
			if c.Targets.Contains(b) {
				*c = change(*c)
				s.hold(holder, *c)
			}
		}
	}
}

// redirected spells out a failed allocation as null, since only a recent block has the status Failed.
func (s *State) redirected(c memory.Content, b memory.Base, to *memory.Set) memory.Content {
	if c.Has(memory.Unchecked) && s.peek(b).status&memory.Failed != 0 {
		c.Flags |= memory.Null
		if s.peek(b).status&memory.Live == 0 {
			c.Flags |= memory.NullSeen
		}
	}
	c.Targets = c.Targets.Without(b).Union(to)
	return c
}

func (e *editor) merge(to, from ident.ID) {
	if to != from {
		e.sub.Add(memory.Replacement{Action: memory.Merge, To: to, From: from})
	}
}

// Fold adds block b to a summary, and removes it. Pointers are not redirected.
func (s *State) Fold(b, summary memory.Base, sub *memory.Sub) {
	e := s.editor(sub)
	blk, old := s.view(b).copy(), s.view(summary)
	live := blk.status&memory.Live != 0
	e.setStatus(blk, blk.status&^(memory.Failed|memory.Untested|memory.FreedSeen|memory.Measured|memory.Prefixed|memory.Ended))
	for c := range blk.contents() {
		// An allocation that a summary's cell has not checked may be any of many.
		*c = c.Vague()
	}
	switch {
	case old == nil || old.status&memory.Live == 0:
		if old != nil {
			blk.status |= old.status
		}
		blk = e.rebased(blk, summary, memory.Rename)
	default:
		blk = combine(&e, &e, old, blk)
	}
	if live && s.isSizedByGhost(b) {
		e.merge(s.table.Ghost(summary, memory.Size), s.table.Ghost(b, memory.Size))
	}
	s.put(b, nil)
	s.put(summary, blk)
	s.finish(&e)
}

// Expand makes b, which does not exist, a copy of one block of a summary.
func (s *State) Expand(summary, b memory.Base, sub *memory.Sub) {
	e := s.editor(sub)
	s.put(b, e.rebased(s.view(summary).copy(), b, memory.Derive))
	if s.isSizedByGhost(b) {
		e.transfer(memory.Derive, cell{id: s.table.Ghost(summary, memory.Size)}, s.table.Ghost(b, memory.Size))
	}
}

// rebased moves blk to another base. Its numbers follow by Rename or Derive.
func (e *editor) rebased(blk *block, base memory.Base, action memory.Action) *block {
	blk.base = base
	for i, c := range blk.cells {
		blk.cells[i].id = e.cellID(base, c.offset, 0, c.typ)
		e.transfer(action, c, blk.cells[i].id)
	}
	for i, sp := range blk.spreads {
		if sp.id != 0 {
			blk.spreads[i].id = e.cellID(base, sp.first, sp.step, sp.typ)
			e.transfer(action, cell{id: sp.id, typ: sp.typ}, blk.spreads[i].id)
		}
	}
	for c := range blk.contents() {
		e.hold(base, *c)
	}
	return blk
}

func (e *editor) transfer(action memory.Action, from cell, to ident.ID) {
	if action == memory.Rename {
		e.sub.Add(memory.Replacement{Action: memory.Rename, To: to, From: from.id})
	} else {
		e.derive(to, from.typ, []memory.Source{{ID: from.id, Summary: true}}, false)
	}
}
