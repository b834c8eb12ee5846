package cells

import (
	"slices"

	"github.com/sunder/sunder/absint/ident"
	"github.com/sunder/sunder/absint/memory"
	"github.com/sunder/sunder/ir"
)

// A scalar is a value on its way into memory. Its number comes from sources or,
// if there are none, from the instruction that is being executed.
type scalar struct {
	typ     ir.Type
	content memory.Content
	sources []memory.Source
}

func (e *editor) store(id ident.ID, v *scalar, weak bool) {
	switch {
	case !v.content.HasNumber(v.typ):
		if !weak {
			e.kill(id)
		}
	case v.sources == nil:
		e.sub.Add(memory.Replacement{Action: memory.Store, To: id, Weak: weak})
	default:
		e.derive(id, v.typ, v.sources, weak)
	}
}

// Assign implements memory.State.
func (s *State) Assign(b memory.Base, at memory.Selector, t ir.Type, c memory.Content, strong bool, sub *memory.Sub) {
	e := s.editor(sub)
	v := scalar{typ: t, content: c}
	strong = strong && !s.isSummary(b) && len(at.Fields) <= 1
	if len(at.Fields) == 0 {
		s.assign(&e, b, at.Offsets, &v, strong)
	}
	for _, field := range at.Fields {
		s.assign(&e, b, memory.At(s.table.Field(field)), &v, strong)
	}
	s.finish(&e)
}

func (s *State) assign(e *editor, b memory.Base, at memory.Span, v *scalar, strong bool) {
	blk := s.peek(b)
	s.overwritten(b, at.Lo, at.Hi+v.typ.Size())
	// Most writes put a number where one was, and leave this half as it is.
	if i := blk.exact(at.Lo, v.typ); at.IsSingle() && i >= 0 && blk.cells[i].content == v.content {
		s.watch(b, true)
		e.store(blk.cells[i].id, v, !strong)
		return
	}
	e.write(s.edit(b), at, v, strong)
}

func (e *editor) write(b *block, at memory.Span, v *scalar, strong bool) {
	e.hold(b.base, v.content)
	if b.status&memory.Escaped != 0 {
		e.lose(v.content)
	}
	if strong && at.IsSingle() {
		e.overwrite(b, at.Lo, v)
	} else {
		e.writeWeakly(b, at, v)
	}
}

func (e *editor) overwrite(b *block, offset int64, v *scalar) {
	if i := b.exact(offset, v.typ); i >= 0 {
		c := &b.cells[i]
		c.typ, c.content = v.typ, v.content
		e.store(c.id, v, false)
		return
	}
	end := offset + v.typ.Size()
	e.uncover(b, offset, end)
	if e.isFull(b, len(b.cells)) {
		e.paint(b, offset, end, filling{})
		e.writeWeakly(b, memory.At(offset), v)
		return
	}
	i, _ := b.between(offset, end)
	id := e.cellID(b.base, offset, 0, v.typ)
	b.cells = slices.Insert(b.cells, i, cell{offset, id, v.typ, v.content})
	e.store(id, v, false)
}

// isFull reports whether a block with so many cells may have no more. The program text bounds a record's.
func (s *shared) isFull(b *block, cells int) bool {
	return cells >= s.table.MaxCells && !s.table.Site(b.base).Object.Record
}

func (e *editor) writeWeakly(b *block, at memory.Span, v *scalar) {
	size := v.typ.Size()
	i, j := b.between(at.Lo, at.Hi+size)
	if at.IsSingle() && i == j && !e.isFull(b, len(b.cells)) {
		b.cells = slices.Insert(b.cells, i, e.newCell(b, at.Lo, v.typ))
		j++
	}
	for k := i; k < j; k++ {
		c := &b.cells[k]
		switch how := overlapOf(at, size, memory.At(c.offset), c.typ.Size()); {
		case how == apart:
		case how == aligned && sameCell(c.typ, v.typ):
			c.content = c.content.Vague().Join(v.content.Vague())
			e.store(c.id, v, true)
		default:
			var mixed memory.Operand
			e.addWritten(&mixed, c.typ, straddle, v.typ, v.content, memory.Source{})
			e.lose(c.content)
			e.weaken(c, mixed)
		}
	}
	if !b.covers(at, size) {
		e.store(e.addSpread(b, spread{at: at, size: size, typ: v.typ, content: v.content}), v, true)
		e.soften(b, at.Lo, at.Hi+size)
	}
}

// weaken lets c also hold o.
func (e *editor) weaken(c *cell, o memory.Operand) {
	c.content = c.content.Vague().Join(o.Content.Vague())
	e.derive(c.id, c.typ, o.Sources, true)
}

// Fill implements memory.State.
func (s *State) Fill(to memory.Place, size memory.Span, with memory.Filler, strong bool, sub *memory.Sub) {
	e := s.editor(sub)
	s.overwritten(to.Base, to.Offsets.Lo, to.Offsets.Hi+size.Hi)
	b, f := s.edit(to.Base), fillingOf(with)
	sure := int64(0)
	if strong && to.Offsets.IsSingle() && !s.isSummary(to.Base) {
		sure = size.Lo
		e.replace(b, to.Offsets.Lo, to.Offsets.Lo+sure, f)
	}
	if size.Hi > sure {
		rest, unit := units(memory.Span{Lo: size.Lo - sure, Hi: size.Hi - sure, Stride: size.Stride})
		e.fillWeakly(b, to.Offsets.Add(memory.At(sure)).Add(rest), unit, f)
	}
	s.finish(&e)
}

// units cuts a run whose length is a member of size into equal pieces that are
// each written whole or not at all. It returns their offsets and length.
func units(size memory.Span) (memory.Span, int64) {
	unit := memory.GCD(size.Lo, size.Stride)
	if unit == size.Hi {
		return memory.At(0), unit
	}
	return memory.Span{Hi: size.Hi - unit, Stride: unit}, unit
}

// replace gives [lo, hi) the filling f.
func (e *editor) replace(b *block, lo, hi int64, f filling) {
	if lo < hi {
		e.uncover(b, lo, hi)
		e.paint(b, lo, hi, f)
	}
}

// fillWeakly lets the size bytes at each of the offsets also hold f.
func (e *editor) fillWeakly(b *block, at memory.Span, size int64, f filling) {
	if f.kinds&dataBytes != 0 && !at.IsSingle() {
		f = e.joinFillings(f, filling{kinds: anyBytes})
	}
	f.kinds &^= unsetSeen
	if f.kinds == 0 {
		return
	}
	i, j := b.between(at.Lo, at.Hi+size)
	for k := i; k < j; k++ {
		c := &b.cells[k]
		how := overlapOf(memory.At(c.offset), c.typ.Size(), at, size)
		if how == apart {
			continue
		}
		var filled memory.Operand
		e.addFilling(&filled, c.typ, memory.At(c.offset), f)
		e.hold(b.base, filled.Content)
		if how == straddle && f.kinds&valueKinds != 0 || f.kinds&anyBytes != 0 {
			e.lose(c.content.Join(filled.Content))
			addArbitrary(&filled, c.typ)
		}
		e.weaken(c, filled)
	}
	if f.kinds&valueKinds != 0 {
		e.soften(b, at.Lo, at.Hi+size)
	}
	if f.kinds&valueKinds&^anyBytes == 0 && at.Stride <= size {
		b.runs = e.repaint(b.runs, at.Lo, at.Hi+size, func(old filling) filling { return e.joinFillings(old, f) })
	} else {
		e.addSpread(b, spread{at: at, size: size, filling: f})
	}
}

// MarkSet implements memory.State.
func (s *State) MarkSet(b memory.Base) {
	blk, e := s.edit(b), s.editor(nil)
	set := func(f filling) filling {
		f.kinds &^= unsetBytes | unsetSeen
		return f
	}
	blk.runs = e.repaint(blk.runs, lowest, highest, set)
	for i := range blk.spreads {
		blk.spreads[i].filling = set(blk.spreads[i].filling)
	}
	for c := range blk.contents() {
		c.UnsetBits = 0
		c.Flags &^= memory.UnsetSeen
	}
}
