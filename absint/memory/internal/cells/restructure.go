package cells

import (
	"iter"
	"slices"

	"github.com/sunder/sunder/absint/ident"
	"github.com/sunder/sunder/absint/memory"
	"github.com/sunder/sunder/ir"
	"github.com/sunder/sunder/ir/num"
)

// An Observer knows more of some blocks than their cells say, and must learn when that stops being true.
// It is not told of blocks that escape, or of what then happens to them.
type Observer interface {
	// Overwritten comes before bytes [lo, hi) of b may change or cease to exist.
	Overwritten(b memory.Base, lo, hi int64)
	// Redirected comes before the pointers to b are made to point to the members of to.
	Redirected(b memory.Base, to *memory.Set)
}

func (s *State) overwritten(b memory.Base, lo, hi int64) {
	if s.Observer != nil {
		s.Observer.Overwritten(b, lo, hi)
	}
}

// Addresses yields the cells of b that have one offset and may hold an address.
func (s *State) Addresses(b memory.Base) iter.Seq[memory.Cell] {
	return func(yield func(memory.Cell) bool) {
		for _, c := range s.peek(b).cells {
			if c.content.Targets != nil && !yield(c.exported()) {
				return
			}
		}
	}
}

func (c *cell) exported() memory.Cell {
	return memory.Cell{ID: c.id, At: memory.At(c.offset), Type: c.typ, Content: c.content}
}

// HidesAddresses reports whether b may hold an address elsewhere than in a pointer at a known offset.
func (s *State) HidesAddresses(b memory.Base) bool {
	blk, e := s.peek(b), s.editor(nil)
	for _, r := range blk.runs {
		e.loseData(r.filling)
	}
	for _, sp := range blk.spreads {
		e.loseData(sp.filling)
		e.lose(sp.content)
	}
	return e.lost != nil || slices.ContainsFunc(blk.cells, func(c cell) bool { return c.content.Targets != nil && c.typ.Kind != ir.Ptr })
}

// Pointer returns the pointer cell at an offset of b, if there is one.
func (s *State) Pointer(b memory.Base, offset int64) (memory.Cell, bool) {
	if blk := s.peek(b); blk != nil {
		if i, j := blk.between(offset, offset+1); i < j && blk.cells[i].offset == offset && blk.cells[i].typ.Kind == ir.Ptr {
			return blk.cells[i].exported(), true
		}
	}
	return memory.Cell{}, false
}

// Peek returns what a read of type t would yield from live block b, and lets nothing escape.
func (s *State) Peek(b memory.Base, offset int64, t ir.Type) memory.Content {
	var o memory.Operand
	e := s.editor(nil)
	e.read(s.peek(b), memory.At(offset), t, &o)
	return o.Content
}

// Repoint replaces the content of a Pointer cell, even in a summary, and leaves its offset as it is.
func (s *State) Repoint(b memory.Base, offset int64, c memory.Content, sub *memory.Sub) {
	old, _ := s.Pointer(b, offset)
	if old.Content == c {
		return
	}
	blk, e := s.edit(b), s.editor(sub)
	blk.cells[blk.exact(offset, old.Type)].content = c
	if s.hold(b, c); !c.HasNumber(old.Type) {
		e.kill(old.ID)
	}
}

// Aim sets the offset that a Pointer cell points to.
func (s *State) Aim(b memory.Base, offset, at int64, sub *memory.Sub) {
	if c, _ := s.Pointer(b, offset); c.Content.HasNumber(c.Type) {
		e := s.editor(sub)
		e.derive(c.ID, c.Type, []memory.Source{{Literal: &memory.Literal{Ints: num.Exactly(at)}}}, false)
	}
}

// Move gives b the name to, which no block has. Pointers follow it.
func (s *State) Move(b, to memory.Base, sub *memory.Sub) {
	e, blk := s.editor(sub), s.view(b).copy()
	has := [memory.NumGhosts]bool{
		memory.Size:   blk.status&memory.Live != 0 && s.isSizedByGhost(b),
		memory.Length: blk.status&memory.Measured != 0,
		memory.Prefix: blk.status&memory.Prefixed != 0,
		memory.End:    blk.status&memory.Ended != 0,
	}
	for g, exists := range has {
		if exists {
			e.transfer(memory.Rename, cell{id: s.table.Ghost(b, memory.Ghost(g))}, s.table.Ghost(to, memory.Ghost(g)))
		}
	}
	s.put(to, e.rebased(blk, to, memory.Rename))
	s.put(b, nil)
	s.repointAll(b, func(c memory.Content) memory.Content {
		c.Targets = c.Targets.Without(b).Union(s.table.Single(to))
		return c
	})
}

// Remove deletes b, to which nothing points.
func (s *State) Remove(b memory.Base, sub *memory.Sub) {
	e, dead := s.editor(sub), *s.peek(b)
	e.setStatus(&dead, 0)
	s.put(b, nil)
}

// References counts the registers and cells that may point to b.
func (s *State) References(b memory.Base) (n int) {
	for c := range s.Bound() {
		if c.Targets.Contains(b) {
			n++
		}
	}
	for _, holder := range s.holders[b] {
		if blk, exists := s.blocks.Get(uint32(holder)); exists {
			for c := range blk.contents() {
				if c.Targets.Contains(b) {
					n++
				}
			}
		}
	}
	return n
}

// Registers yields the index of each register that holds more than a plain number, with its content.
func (s *State) Registers() iter.Seq2[ident.ID, memory.Content] {
	return func(yield func(ident.ID, memory.Content) bool) {
		for index, c := range s.registers.All() {
			if !yield(ident.New(index, ident.Int), c) {
				return
			}
		}
	}
}
