package cells

import (
	"slices"

	"github.com/sunder/sunder/absint/internal/pmap"
	"github.com/sunder/sunder/absint/memory"
	"github.com/sunder/sunder/ir"
)

// Join implements memory.State.
func (s *State) Join(other memory.State, how memory.Meeting, mine, theirs *memory.Sub) (grew bool) {
	o := other.(*State)
	o.owner = nil
	before := s.Clone().(*State)
	s.registers.Merge(&o.registers, func(d pmap.Difference[memory.Content]) (memory.Content, bool) {
		if !d.InLeft {
			d.Left = memory.Plain()
		}
		if !d.InRight {
			d.Right = memory.Plain()
		}
		joined := how.Join(d.Left, d.Right)
		grew = grew || !sameContent(joined, d.Left)
		return joined, joined != memory.Plain()
	})
	left, right := s.editor(mine), s.editor(theirs)
	left.meeting = how
	var changed []memory.Base
	before.blocks.Diff(&o.blocks, func(d pmap.Difference[*block]) bool {
		b := memory.Base(d.Key)
		old := s.peek(b)
		if joined := joinBlocks(&left, &right, before.unlessForgotten(b, o), o.unlessForgotten(b, before), how.Widen); joined != old {
			grew = true
			if s.put(b, joined); how.Widen {
				changed = append(changed, b)
			}
		}
		return true
	})
	if how.Widen && grew {
		s.leap(before, changed)
	}
	s.exposed.Merge(&o.exposed, func(pmap.Difference[struct{}]) (struct{}, bool) { return struct{}{}, true })
	for _, b := range left.lost.Union(right.lost).Members() {
		grew = grew || s.Status(b)&memory.Escaped == 0 && s.Status(b)&memory.Live != 0
		s.escape(b)
	}
	return grew
}

// unlessForgotten is peek, but leaves out a freed block that nothing points to if other still
// has a use for its name. Joined, the block of other would count as possibly freed.
func (s *State) unlessForgotten(b memory.Base, other *State) *block {
	mine, theirs := s.peek(b), other.peek(b)
	if mine == nil || theirs == nil || mine.status&memory.Live != 0 || mine.status == theirs.status || !s.isOnHeap(b) {
		return mine
	}
	if s.IsReferenced(b) || theirs.status&memory.Live == 0 && !other.IsReferenced(b) {
		return mine
	}
	return nil
}

func sameContent(c, d memory.Content) bool {
	c.Origin = d.Origin
	return c == d
}

// joinBlocks returns a itself if it covers b. Either may be nil.
func joinBlocks(left, right *editor, a, b *block, widen bool) *block {
	if a == nil {
		return left.partial(b)
	}
	if b == nil {
		return left.partial(a)
	}
	joined := combine(left, right, a, b)
	// A record has finitely many fields once its keys are widened, and a wipe would lose their types.
	if widen && joined.status&memory.Live != 0 && a.status&memory.Live != 0 && !sameLayout(a, joined) && !left.table.Site(a.base).Object.Record {
		copied := joined.copy()
		right.wipe(copied)
		left.wipe(joined)
	}
	if joined.status == a.status && sameLayout(a, joined) && sameContents(a, joined) {
		return a
	}
	return joined
}

// partial returns a block that exists on one side of a join.
func (s *shared) partial(b *block) *block {
	o := s.table.Site(b.base).Object
	if b.status&memory.Partial != 0 || o.Storage != ir.Heap || o.Record {
		return b
	}
	b = b.copy()
	b.status |= memory.Partial
	return b
}

func sameLayout(a, b *block) bool {
	return slices.Equal(a.runs, b.runs) &&
		slices.EqualFunc(a.cells, b.cells, func(x, y cell) bool { return x.id == y.id }) &&
		slices.EqualFunc(a.spreads, b.spreads, func(x, y spread) bool {
			return x.id == y.id && x.at == y.at && x.size == y.size && x.filling == y.filling
		})
}

func sameContents(a, b *block) bool {
	return slices.EqualFunc(a.cells, b.cells, func(x, y cell) bool { return sameContent(x.content, y.content) }) &&
		slices.EqualFunc(a.spreads, b.spreads, func(x, y spread) bool { return sameContent(x.content, y.content) })
}

// combine returns a new block of a's base that covers a and b. If b has another
// base, its identifiers are merged into those of a.
func combine(left, right *editor, a, b *block) *block {
	status := (a.status|b.status)&^memory.Certain | a.status&b.status
	released := a.released
	if released == 0 {
		released = b.released
	}
	if (a.status^b.status)&memory.Live != 0 {
		status |= memory.Partial
	}
	status &^= (memory.FreedSeen | memory.Untested) &^ memory.Seen(left.meeting, a.status, b.status)
	// What an escaped block points to has escaped, which the other side does not yet know.
	escapedOnce := (a.status^b.status)&memory.Escaped != 0
	var joined *block
	switch {
	case b.status&memory.Live == 0:
		joined, status = a.copy(), status|a.status&memory.Certain
	case a.status&memory.Live == 0:
		joined, status = b.copy(), status|b.status&memory.Certain
	default:
		a, b = a.copy(), b.copy()
		left.setStatus(a, status)
		right.setStatus(b, status)
		align(left, right, a, b)
		for i, c := range b.cells {
			a.cells[i].content = left.meeting.Join(a.cells[i].content, c.content)
			left.hold(a.base, c.content)
			right.merge(a.cells[i].id, c.id)
		}
		moveSpreads(right, a, b)
		a.runs = left.joinRuns(a.runs, b.runs)
		joined = a
	}
	joined.status, joined.released = status, released
	if escapedOnce {
		left.loseAll(joined)
	}
	return joined
}

// moveSpreads adds the spreads of b to a. Identifiers that both use move first,
// so that none is merged away after another was merged into it.
func moveSpreads(e *editor, a, b *block) {
	shared := func(sp spread) bool {
		return slices.ContainsFunc(a.spreads, func(old spread) bool { return sp.id != 0 && old.id == sp.id })
	}
	var later []spread
	for _, sp := range b.spreads {
		if shared(sp) {
			e.addSpread(a, sp)
		} else {
			later = append(later, sp)
		}
	}
	for _, sp := range later {
		e.merge(e.addSpread(a, sp), sp.id)
	}
}

// align gives a and b cells at the same places. Those of a stay, so that a
// block at a loop head only gains cells.
func align(left, right *editor, a, b *block) {
	if slices.EqualFunc(a.cells, b.cells, func(x, y cell) bool { return x.offset == y.offset && sameCell(x.typ, y.typ) }) {
		return
	}
	var gained, dropped []cell
	for _, c := range b.cells {
		i, j := a.between(c.offset, c.end())
		switch {
		case a.exact(c.offset, c.typ) >= 0:
		case i == j && !left.isFull(a, len(a.cells)+len(gained)):
			gained = append(gained, left.newCell(a, c.offset, c.typ))
		default:
			dropped = append(dropped, c)
		}
	}
	a.cells = append(a.cells, gained...)
	slices.SortFunc(a.cells, func(x, y cell) int { return int(min(max(x.offset-y.offset, -1), 1)) })
	matching := make([]cell, len(a.cells))
	for k, c := range a.cells {
		if i := b.exact(c.offset, c.typ); i >= 0 {
			matching[k] = b.cells[i]
		} else {
			matching[k] = right.newCell(b, c.offset, c.typ)
		}
	}
	b.cells = matching
	for _, c := range dropped {
		if b.covers(memory.At(c.offset), c.typ.Size()) {
			right.kill(c.id)
			continue
		}
		right.paint(b, c.offset, c.end(), filling{})
		right.merge(right.addSpread(b, spread{at: memory.At(c.offset), size: c.typ.Size(), typ: c.typ, content: c.content}), c.id)
	}
}
