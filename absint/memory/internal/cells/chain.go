package cells

import (
	"slices"

	"github.com/sunder/sunder/absint/memory"
	"github.com/sunder/sunder/ir"
)

// A pointer that walks a chain of distinct blocks gains one target in each round
// of its loop. Widening gives it the rest of the chain at once.

// leap widens the pointers that have gained targets since before. The blocks in changed may hold some.
func (s *State) leap(before *State, changed []memory.Base) {
	for register, c := range s.Clone().(*State).registers.All() {
		if old, _ := before.registers.Get(register); old.Targets != c.Targets {
			c.Targets = s.chainOf(c.Targets)
			s.registers.Set(register, c)
		}
	}
	for _, b := range changed {
		old := before.peek(b)
		if old == nil || !sameOffsets(old, s.peek(b)) {
			continue
		}
		for i, c := range s.peek(b).cells {
			if c.content.Targets != old.cells[i].content.Targets {
				c.content.Targets = s.chainOf(c.content.Targets)
				s.edit(b).cells[i] = c
				s.hold(b, c.content)
			}
		}
	}
}

// chainOf adds to a set the blocks that its heap blocks lead to, through blocks that are laid out alike.
func (s *State) chainOf(start *memory.Set) *memory.Set {
	chain, met := slices.Clone(start.Members()), map[memory.Base]bool{}
	for _, b := range chain {
		met[b] = true
	}
	for i := 0; i < len(chain); i++ {
		link := s.peek(chain[i])
		if link == nil || !s.isOnHeap(chain[i]) {
			continue
		}
		for c := range link.contents() {
			for _, b := range c.Targets.Members() {
				if next := s.peek(b); !met[b] && next != nil && s.isOnHeap(b) && sameOffsets(link, next) {
					met[b], chain = true, append(chain, b)
				}
			}
		}
	}
	return s.table.SetOf(chain)
}

func (s *shared) isOnHeap(b memory.Base) bool {
	o := s.table.Site(b).Object
	return o != nil && o.Storage == ir.Heap
}

func sameOffsets(a, b *block) bool {
	return slices.EqualFunc(a.cells, b.cells, func(x, y cell) bool { return x.offset == y.offset })
}
