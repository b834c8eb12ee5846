package cells

import (
	"iter"
	"slices"
	"sort"

	"github.com/sunder/sunder/absint/ident"
	"github.com/sunder/sunder/absint/memory"
	"github.com/sunder/sunder/ir"
)

// A block has three layers. A byte under a cell holds what the cell says. Any
// other byte holds what its run says, or what some spread over it says. So the
// cost of a block follows what was written to it, and not its length.
type block struct {
	owner    *owner
	base     memory.Base
	status   memory.Status
	released memory.Origin
	cells    []cell // sorted and disjoint
	spreads  []spread
	runs     []run // immutable
}

// A cell is one scalar at a known offset.
type cell struct {
	offset  int64
	id      ident.ID
	typ     ir.Type
	content memory.Content
}

func (c *cell) end() int64 { return c.offset + c.typ.Size() }

// A spread sums up the writes of one type whose offset was not known exactly.
// With no type, it sums up fills of size bytes.
type spread struct {
	at      memory.Span
	size    int64
	id      ident.ID
	typ     ir.Type
	content memory.Content
	filling filling
	// first and step are the offset and stride that name id.
	first, step int64
}

const (
	maxSpreads = 48
	// The ends of every block's runs. Clients' pointers may be used with negative offsets.
	lowest, highest = -2 * memory.MaxOffset, 2 * memory.MaxOffset
)

func (b *block) copy() *block {
	c := *b
	c.owner, c.cells, c.spreads = nil, slices.Clone(b.cells), slices.Clone(b.spreads)
	return &c
}

// between returns the indices of the cells that overlap [lo, hi).
func (b *block) between(lo, hi int64) (i, j int) {
	i = sort.Search(len(b.cells), func(k int) bool { return b.cells[k].end() > lo })
	for j = i; j < len(b.cells) && b.cells[j].offset < hi; j++ {
	}
	return i, j
}

// exact returns the index of the cell that a scalar of type t at offset would have, or -1.
func (b *block) exact(offset int64, t ir.Type) int {
	lo, hi := 0, len(b.cells)
	for lo < hi {
		if mid := (lo + hi) / 2; b.cells[mid].offset < offset {
			lo = mid + 1
		} else {
			hi = mid
		}
	}
	if lo < len(b.cells) && b.cells[lo].offset == offset && sameCell(b.cells[lo].typ, t) {
		return lo
	}
	return -1
}

// sameCell reports whether one cell can hold scalars of both types.
func sameCell(a, b ir.Type) bool {
	return a == b || a.Size() == b.Size() && memory.SortOf(a) == memory.SortOf(b) && a.Tag == b.Tag &&
		(a.Kind == b.Kind || a.Bits != 0 && a.Kind != ir.Void && b.Kind != ir.Void)
}

// covers reports whether cells hide every scalar of that size at these offsets.
func (b *block) covers(at memory.Span, size int64) bool {
	i, j := b.between(at.Lo, at.Hi+size)
	if at.Count() > 8*int64(j-i) {
		return false
	}
	for offset := at.Lo; offset <= at.Hi; offset += max(at.Stride, 1) {
		for i < j && b.cells[i].end() <= offset {
			i++
		}
		reached := offset
		for k := i; k < j && reached < offset+size && b.cells[k].offset <= reached; k++ {
			reached = b.cells[k].end()
		}
		if reached < offset+size {
			return false
		}
	}
	return true
}

// contents yields every Content in the block, for reading or changing.
func (b *block) contents() iter.Seq[*memory.Content] {
	return func(yield func(*memory.Content) bool) {
		for i := range b.cells {
			if !yield(&b.cells[i].content) {
				return
			}
		}
		for i := range b.spreads {
			if !yield(&b.spreads[i].content) {
				return
			}
		}
	}
}

// overlap is how two sets of scalars may lie against each other.
type overlap uint8

const (
	apart    overlap = iota
	aligned          // two scalars that share a byte share all
	inside           // a scalar of the first set that shares a byte lies within one of the second
	straddle         // anything else
)

func overlapOf(p memory.Span, pSize int64, q memory.Span, qSize int64) overlap {
	p, ok := p.Clip(q.Lo-pSize+1, q.Hi+qSize-1)
	if !ok {
		return apart
	}
	step := memory.GCD(p.Stride, q.Stride)
	if step == 0 {
		step = highest * 2
	}
	// The start of a p lies this far after the start of a q, modulo step.
	after := (p.Lo - q.Lo) % step
	if after < 0 {
		after += step
	}
	cutsNext := step-after < pSize
	switch {
	case after >= qSize && !cutsNext:
		return apart
	case cutsNext || after+step < qSize:
		return straddle
	case after == 0 && pSize == qSize:
		return aligned
	case after+pSize <= qSize:
		return inside
	}
	return straddle
}

// cuts reports whether boundary falls strictly within one of the scalars.
func cuts(boundary int64, at memory.Span, size int64) bool {
	_, some := at.Clip(boundary-size+1, boundary-1)
	return some
}

// Cells implements memory.State.
func (s *State) Cells(b memory.Base) []memory.Cell {
	blk := s.peek(b)
	if blk == nil {
		return nil
	}
	cells := make([]memory.Cell, 0, len(blk.cells)+len(blk.spreads))
	for _, c := range blk.cells {
		cells = append(cells, memory.Cell{ID: c.id, At: memory.At(c.offset), Type: c.typ, Content: c.content})
	}
	for _, sp := range blk.spreads {
		if sp.id != 0 {
			cells = append(cells, memory.Cell{ID: sp.id, At: sp.at, Type: sp.typ, Content: sp.content, Weak: true})
		}
	}
	sort.SliceStable(cells, func(i, j int) bool { return cells[i].At.Lo < cells[j].At.Lo })
	return cells
}
