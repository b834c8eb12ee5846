// Package cells is the byte-level machinery that the memory domains share. They
// differ only in their Policy for naming allocated blocks.
package cells

import (
	"iter"
	"slices"

	"github.com/sunder/sunder/absint/ident"
	"github.com/sunder/sunder/absint/internal/pmap"
	"github.com/sunder/sunder/absint/memory"
	"github.com/sunder/sunder/ir"
)

// Policy is what sets one memory domain apart. See memory.Blocks.
type Policy interface {
	// Name returns a base that no block has, for a new block of the site.
	Name(s *State, site memory.Site, sub *memory.Sub) memory.Base
	Seal(s *State, b memory.Base, sub *memory.Sub) memory.Base
	SharesCopies() bool
	Materialize(s *State, b memory.Base, sub *memory.Sub) memory.Base
}

// Domain implements memory.Domain.
type Domain struct{ Policy Policy }

// NewState implements memory.Domain.
func (d Domain) NewState(t *memory.Table) memory.State {
	return &State{shared: newShared(t, d.Policy)}
}

// State implements memory.State.
type State struct {
	*shared
	registers pmap.Map[memory.Content]
	blocks    pmap.Map[*block]
	// exposed has the escaped blocks that a Clobber would change.
	exposed pmap.Map[struct{}]
	shape   uint64
	// owner marks the blocks that no other state can see, which change in place.
	owner *owner
	// Observer, if set, is told of changes to this state, and not of those to its clones.
	Observer Observer
}

type owner struct{ _ byte }

// Table returns the names that the state uses.
func (s *State) Table() *memory.Table { return s.table }

// Clone implements memory.State.
func (s *State) Clone() memory.State {
	s.owner = nil
	return &State{
		shared: s.shared, shape: s.shape,
		registers: s.registers.Clone(), blocks: s.blocks.Clone(), exposed: s.exposed.Clone(),
	}
}

// Shape implements memory.State.
func (s *State) Shape() uint64 { return s.shape }

// PointsTo implements memory.State.
func (s *State) PointsTo(id ident.ID) memory.Content {
	if c, bound := s.registers.Get(id.Index()); bound {
		return c
	}
	return memory.Plain()
}

// Bind implements memory.State.
func (s *State) Bind(id ident.ID, c memory.Content) {
	if c == memory.Plain() {
		s.registers.Delete(id.Index())
	} else {
		s.registers.Set(id.Index(), c)
	}
}

// Bound implements memory.State.
func (s *State) Bound() iter.Seq[memory.Content] {
	return func(yield func(memory.Content) bool) {
		for _, c := range s.registers.All() {
			if !yield(c) {
				return
			}
		}
	}
}

// Bases implements memory.State.
func (s *State) Bases() iter.Seq[memory.Base] {
	return func(yield func(memory.Base) bool) {
		blocks := s.blocks.Clone()
		for b := range blocks.All() {
			if !yield(memory.Base(b)) {
				return
			}
		}
	}
}

// peek returns the block, or nil, without telling Watch. The caller must not change it.
func (s *State) peek(b memory.Base) *block {
	if blk, ok := s.blocks.Get(uint32(b)); ok {
		return blk
	}
	return s.untouched(b)
}

// view is peek for a read that the analysed program depends on.
func (s *State) view(b memory.Base) *block {
	s.watch(b, false)
	return s.peek(b)
}

func (s *State) watch(b memory.Base, written bool) {
	if s.table.Watch != nil {
		s.table.Watch(b, written)
	}
}

// edit returns an existing block for changing in place.
func (s *State) edit(b memory.Base) *block {
	s.watch(b, true)
	blk := s.peek(b)
	if s.owner == nil {
		s.owner = new(owner)
	}
	if blk.owner != s.owner {
		blk = blk.copy()
		blk.owner = s.owner
		s.blocks.Set(uint32(b), blk)
	}
	if blk.status&memory.Escaped != 0 {
		s.exposed.Set(uint32(b), struct{}{})
	}
	return blk
}

// put replaces a block, or removes it if blk is nil.
func (s *State) put(b memory.Base, blk *block) {
	s.watch(b, true)
	old, _ := s.blocks.Get(uint32(b))
	s.shape ^= s.shapeOf(old) ^ s.shapeOf(blk)
	if blk == nil {
		s.blocks.Delete(uint32(b))
		s.exposed.Delete(uint32(b))
		return
	}
	s.blocks.Set(uint32(b), blk)
	if blk.status&memory.Escaped != 0 {
		s.exposed.Set(uint32(b), struct{}{})
	}
}

func (s *State) shapeOf(blk *block) uint64 {
	if blk == nil || blk.status&memory.Live == 0 {
		return 0
	}
	site := s.table.Site(blk.base)
	if site.Age != memory.Recent || site.Object == nil || site.Object.Storage != ir.Heap || site.Object.Record {
		return 0
	}
	h := uint64(blk.base) * 0x9e3779b97f4a7c15
	return (h ^ h>>29) * 0xbf58476d1ce4e5b9
}

// SameCut implements memory.State.
func (s *State) SameCut(b memory.Base, other memory.State) bool {
	mine, theirs := s.peek(b), other.(*State).peek(b)
	if mine == theirs || mine == nil || theirs == nil {
		return mine == theirs
	}
	return mine.status == theirs.status &&
		slices.EqualFunc(mine.cells, theirs.cells, func(x, y cell) bool { return x.id == y.id }) &&
		slices.EqualFunc(mine.spreads, theirs.spreads, func(x, y spread) bool { return x.id == y.id })
}

// Graft implements memory.State.
func (s *State) Graft(b memory.Base, other memory.State) {
	o := other.(*State)
	o.owner = nil
	s.overwritten(b, lowest, highest)
	blk, _ := o.blocks.Get(uint32(b))
	s.put(b, blk)
}
