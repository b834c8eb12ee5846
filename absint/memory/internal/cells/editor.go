package cells

import (
	"slices"

	"github.com/sunder/sunder/absint/ident"
	"github.com/sunder/sunder/absint/memory"
	"github.com/sunder/sunder/ir"
)

// An editor works on blocks apart from any state. It collects the substitution,
// and the addresses that were read or overwritten in pieces: those can come back
// only as unknown pointers, so their targets must escape.
type editor struct {
	*shared
	sub  *memory.Sub
	lost *memory.Set
	// meeting is set for the receiver's side of a join.
	meeting memory.Meeting
}

func (s *State) editor(sub *memory.Sub) editor { return editor{shared: s.shared, sub: sub} }

func (s *State) finish(e *editor) {
	if e.lost != nil {
		s.Escape(memory.Content{Targets: e.lost})
	}
}

func (e *editor) lose(c memory.Content) { e.lost = e.lost.Union(c.Targets) }

func (e *editor) loseData(f filling) {
	if f.data != nil {
		e.lost = e.lost.Union(e.addressesIn(f.data))
	}
}

// loseAll loses every address in b.
func (e *editor) loseAll(b *block) {
	for c := range b.contents() {
		e.lose(*c)
	}
	for _, r := range b.runs {
		e.loseData(r.filling)
	}
	for _, sp := range b.spreads {
		e.loseData(sp.filling)
	}
}

func (e *editor) kill(id ident.ID) {
	if id != 0 {
		e.sub.Add(memory.Replacement{Action: memory.Kill, To: id})
	}
}

func (e *editor) derive(id ident.ID, t ir.Type, sources []memory.Source, weak bool) {
	if len(sources) > 0 {
		e.sub.Add(memory.Replacement{Action: memory.Derive, To: id, Type: t, Sources: sources, Weak: weak})
	}
}

// newCell returns the cell that spells out what b holds at offset. It is not yet in b.
func (e *editor) newCell(b *block, offset int64, t ir.Type) cell {
	var held memory.Operand
	e.read(b, memory.At(offset), t, &held)
	id := e.cellID(b.base, offset, 0, t)
	e.derive(id, t, held.Sources, false)
	e.hold(b.base, held.Content)
	return cell{offset, id, t, held.Content}
}

// uncover removes the cells over [lo, hi). Their bytes outside it stay, in smaller cells.
// The caller must give the range new contents.
func (e *editor) uncover(b *block, lo, hi int64) {
	i, j := b.between(lo, hi)
	if i == j {
		return
	}
	var remains []cell
	if first := b.cells[i]; first.offset < lo {
		remains = append(remains, e.newCell(b, first.offset, bytesType(lo-first.offset)))
	}
	if last := b.cells[j-1]; last.end() > hi {
		remains = append(remains, e.newCell(b, hi, bytesType(last.end()-hi)))
	}
	for _, c := range b.cells[i:j] {
		e.kill(c.id)
	}
	b.cells = slices.Replace(b.cells, i, j, remains...)
}

func bytesType(n int64) ir.Type { return ir.Type{Kind: ir.Int, Unsigned: true, Bits: uint16(8 * n)} }

// paint gives [lo, hi), which no cell covers, the filling f and nothing else.
func (e *editor) paint(b *block, lo, hi int64, f filling) {
	b.runs = e.repaint(b.runs, lo, hi, func(filling) filling { return f })
	kept := b.spreads[:0]
	for _, sp := range b.spreads {
		if cuts(lo, sp.at, sp.size) || cuts(hi, sp.at, sp.size) {
			e.lose(sp.content)
			sp.filling = e.joinFillings(sp.filling, filling{kinds: anyBytes})
		}
		before, someBefore := sp.at.Clip(lowest, lo-1)
		after, someAfter := sp.at.Clip(hi-sp.size+1, highest)
		switch {
		case !someBefore && !someAfter:
			e.kill(sp.id)
			continue
		case !someAfter:
			sp.at = before
		case !someBefore:
			sp.at = after
		}
		kept = append(kept, sp)
	}
	b.spreads = kept
}

// soften withdraws the evidence that [lo, hi) is unset, after a write that may have hit it.
func (e *editor) soften(b *block, lo, hi int64) {
	b.runs = e.repaint(b.runs, lo, hi, func(f filling) filling {
		f.kinds &^= unsetSeen
		return f
	})
}

func (sp *spread) isLike(other *spread) bool {
	return sp.size == other.size && (sp.id == 0) == (other.id == 0) &&
		(sp.id == 0 && sp.filling == other.filling || sp.id != 0 && sameCell(sp.typ, other.typ))
}

// includes reports whether sp can stand for other as it lies.
func (sp *spread) includes(other *spread) bool {
	return sp.isLike(other) && sp.at.Join(other.at) == sp.at
}

// absorbs reports whether sp can take on the offsets of other with no new holes filled.
func (sp *spread) absorbs(other *spread) bool {
	if !sp.isLike(other) {
		return false
	}
	step := max(sp.at.Stride, other.at.Stride, sp.size)
	joined := sp.at.Join(other.at)
	fits := func(at memory.Span) bool { return at.IsSingle() || at.Stride%step == 0 || step%at.Stride == 0 }
	dense := joined.IsSingle() || joined.Stride == sp.at.Stride || joined.Stride == other.at.Stride || joined.Stride == sp.size
	return dense && fits(sp.at) && fits(other.at) && other.at.Lo <= sp.at.Hi+step && sp.at.Lo <= other.at.Hi+step
}

// addSpread merges sp into the spreads of b, and returns the identifier that now
// stands for it. The caller adds the number.
func (e *editor) addSpread(b *block, sp spread) ident.ID {
	if sp.typ.Kind != ir.Void {
		if sp.step == 0 {
			sp.first, sp.step = sp.at.Lo, max(sp.at.Stride, 1)
		}
		sp.id = e.cellID(b.base, sp.first, sp.step, sp.typ)
	}
	e.hold(b.base, sp.content)
	i := slices.IndexFunc(b.spreads, func(old spread) bool { return sp.id != 0 && old.id == sp.id })
	if i < 0 {
		i = slices.IndexFunc(b.spreads, func(old spread) bool { return old.includes(&sp) })
	}
	if i < 0 {
		i = slices.IndexFunc(b.spreads, func(old spread) bool { return old.absorbs(&sp) })
	}
	if i < 0 && len(b.spreads) >= maxSpreads {
		i = slices.IndexFunc(b.spreads, func(old spread) bool {
			return old.size == sp.size && old.typ == sp.typ
		})
	}
	if i < 0 {
		b.spreads = append(b.spreads, sp)
		return sp.id
	}
	old := &b.spreads[i]
	old.at, old.content = old.at.Join(sp.at), old.content.Join(sp.content)
	old.filling = e.joinFillings(old.filling, sp.filling)
	return old.id
}

// wipe forgets all that b holds, but not that some of it may be unset.
func (e *editor) wipe(b *block) {
	all := filling{kinds: anyBytes}
	unset := e.unset(b, lowest, highest).UnsetBits != 0
	lo, hi := e.extent(b.base)
	if unset && e.unset(b, lo, hi).UnsetBits != 0 {
		all.kinds |= unsetBytes
	}
	e.loseAll(b)
	e.empty(b)
	b.runs = everywhere(all)
}

// extent returns the offsets that a block can have, as far as its site tells.
func (s *shared) extent(b memory.Base) (lo, hi int64) {
	if o := s.table.Site(b).Object; o != nil && o.Size != ir.UnknownSize && !o.Record {
		return 0, o.Size
	}
	return lowest, highest
}

// empty removes the cells and spreads of b.
func (e *editor) empty(b *block) {
	for _, c := range b.cells {
		e.kill(c.id)
	}
	for _, sp := range b.spreads {
		e.kill(sp.id)
	}
	b.cells, b.spreads = nil, nil
}

// setStatus changes the status of b, and drops what the new one does not have.
func (e *editor) setStatus(b *block, status memory.Status) {
	if status&memory.Live == 0 {
		status &^= memory.Certain
		if b.status&memory.Live != 0 {
			e.empty(b)
			b.runs = nil
			if e.isSizedByGhost(b.base) {
				e.kill(e.table.Ghost(b.base, memory.Size))
			}
		}
	}
	if b.status&^status&memory.Measured != 0 {
		e.kill(e.table.Ghost(b.base, memory.Length))
	}
	if b.status&^status&memory.Ended != 0 {
		e.kill(e.table.Ghost(b.base, memory.End))
	}
	if b.status&^status&memory.Prefixed != 0 {
		e.kill(e.table.Ghost(b.base, memory.Prefix))
	}
	b.status = status
}

func (s *shared) isSizedByGhost(b memory.Base) bool {
	o := s.table.Site(b).Object
	return o != nil && o.Size == ir.UnknownSize && !o.Record
}
