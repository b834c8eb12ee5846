package cells

import (
	"github.com/sunder/sunder/absint/memory"
	"github.com/sunder/sunder/ir"
)

// Access implements memory.State.
func (s *State) Access(b memory.Base, at memory.Selector, t ir.Type, into *memory.Operand) {
	blk := s.view(b)
	e := s.editor(nil)
	if len(at.Fields) == 0 {
		e.read(blk, at.Offsets, t, into)
	}
	for _, field := range at.Fields {
		e.read(blk, memory.At(s.table.Field(field)), t, into)
	}
	s.finish(&e)
}

func (s *shared) isSummary(b memory.Base) bool {
	age := s.table.Site(b).Age
	return age == memory.Older || age == memory.Every
}

// IsSummary implements memory.State.
func (s *State) IsSummary(b memory.Base) bool { return s.isSummary(b) }

// read adds to into what scalars of type t at these offsets may hold.
func (e *editor) read(b *block, at memory.Span, t ir.Type, into *memory.Operand) {
	size := t.Size()
	if at.IsSingle() {
		if i := b.exact(at.Lo, t); i >= 0 {
			c := &b.cells[i]
			addStored(into, t, c.content, memory.Source{ID: c.id, Summary: e.isSummary(b.base)})
			return
		}
		if i, j := b.between(at.Lo, at.Lo+size); i < j && t.Bits != 0 && size <= 8 {
			e.compose(b, at.Lo, t, into)
			return
		}
	}
	i, j := b.between(at.Lo, at.Hi+size)
	for k := i; k < j; k++ {
		c := &b.cells[k]
		how := overlapOf(at, size, memory.At(c.offset), c.typ.Size())
		e.addWritten(into, t, how, c.typ, c.content, memory.Source{ID: c.id, Summary: e.isSummary(b.base)})
	}
	if i == j || !b.covers(at, size) {
		e.readBackground(b, at, t, into)
	}
}

// readBackground is read for the two layers under the cells.
func (e *editor) readBackground(b *block, at memory.Span, t ir.Type, into *memory.Operand) {
	size := t.Size()
	var previous segment
	onlyZero := true
	for seg := range segments(b.runs, at.Lo, at.Hi+size) {
		part, some := at.Clip(seg.lo-size+1, seg.hi-1)
		if !some || b.covers(part, size) {
			previous = seg
			continue
		}
		e.addFilling(into, t, part, seg.filling)
		onlyZero = onlyZero && seg.kinds&valueKinds&^zeroBytes == 0
		if seg.lo > at.Lo && cuts(seg.lo, at, size) && (previous.values() != seg.values() || seg.isMixed()) {
			e.loseData(previous.filling)
			e.loseData(seg.filling)
			addArbitrary(into, t)
		}
		previous = seg
	}
	torn := false
	for i := range b.spreads {
		sp := &b.spreads[i]
		how := overlapOf(at, size, sp.at, sp.size)
		if how == apart {
			continue
		}
		part, _ := at.Clip(sp.at.Lo-size+1, sp.at.Hi+sp.size-1)
		if b.covers(part, size) {
			continue
		}
		if sp.id != 0 {
			e.addWritten(into, t, how, sp.typ, sp.content.Vague(), memory.Source{ID: sp.id, Summary: true})
		}
		e.addFilling(into, t, part, sp.filling)
		onlyZero = onlyZero && sp.id == 0 && sp.filling.kinds&valueKinds&^zeroBytes == 0
		torn = torn || how == straddle && sp.filling.kinds&valueKinds != 0
	}
	if torn && !onlyZero {
		e.lose(into.Content)
		addArbitrary(into, t)
	}
}

// addWritten adds a cell or spread that lies against the read as how says.
func (e *editor) addWritten(into *memory.Operand, t ir.Type, how overlap, stored ir.Type, c memory.Content, from memory.Source) {
	switch {
	case how == apart:
	case how == aligned && sameCell(stored, t):
		addStored(into, t, c, from)
	default:
		if c.UnsetBits != 0 {
			into.Content = into.Content.Join(memory.Content{UnsetBits: ^uint64(0), Flags: c.Flags & memory.UnsetSeen})
		}
		if c.HasValue() {
			e.lose(c)
			fits := into.Fits || c.Has(memory.Mistyped)
			addArbitrary(into, t)
			if into.Fits = fits; t.Bits == 0 || stored.Bits == 0 || t.Kind == ir.Bool {
				into.Content.Flags |= memory.Mistyped
			}
		}
	}
}

// addStored adds a scalar that was written with a type like t.
func addStored(into *memory.Operand, t ir.Type, c memory.Content, from memory.Source) {
	if c.HasNumber(t) {
		into.Sources = append(into.Sources, from)
	}
	into.Content = into.Content.Join(c)
	into.Fits = into.Fits || c.HasValue()
}

func addArbitrary(into *memory.Operand, t ir.Type) {
	into.Fits = true
	if t.Kind == ir.Ptr {
		into.Content.Flags |= memory.Unknown
		return
	}
	into.Content.Flags |= memory.Number
	into.Sources = append(into.Sources, memory.Source{})
}

func (e *editor) addFilling(into *memory.Operand, t ir.Type, at memory.Span, f filling) {
	if f.kinds&unsetBytes != 0 {
		into.Content.UnsetBits = ^uint64(0)
		if f.kinds&unsetSeen != 0 {
			into.Content.Flags |= memory.UnsetSeen
		}
	}
	if f.kinds&anyBytes != 0 {
		addArbitrary(into, t)
	}
	if f.kinds&zeroBytes != 0 {
		addOperand(into, e.repeated(0, t))
	}
	if f.kinds&patternBytes != 0 {
		addOperand(into, e.repeated(f.pattern, t))
	}
	if f.kinds&dataBytes != 0 {
		addOperand(into, e.initialData(f.data, at.Add(memory.At(f.shift)), t))
	}
}

func addOperand(into *memory.Operand, o memory.Operand) {
	into.Content = into.Content.Join(o.Content)
	into.Sources = append(into.Sources, o.Sources...)
	into.Fits = true
}

// compose reads one scalar of at most 8 bytes from the pieces that cover it.
func (e *editor) compose(b *block, offset int64, t ir.Type, into *memory.Operand) {
	end := offset + t.Size()
	var parts []memory.Part
	var whole memory.Content
	arbitrary := t.Kind == ir.Float || t.Kind == ir.Bool
	add := func(lo, hi, from, to int64, piece memory.Operand) {
		part := memory.Part{Sources: piece.Sources, Bits: uint16(8 * (hi - lo))}
		part.From, part.To = e.bitOf(lo, hi, from, to), e.bitOf(lo, hi, offset, end)
		if unset := piece.Content.UnsetBits; unset != 0 {
			if to-from <= 8 {
				unset >>= part.From
			}
			whole.UnsetBits |= unset & (1<<part.Bits - 1) << part.To
			whole.Flags |= piece.Content.Flags & memory.UnsetSeen
		}
		if piece.Content.Has(memory.Null) {
			part.Sources = append(part.Sources, e.repeated(0, bytesType(1)).Sources...)
		}
		e.lose(piece.Content)
		arbitrary = arbitrary || piece.Content.Targets != nil || piece.Content.Has(memory.Unknown|memory.Moved)
		if len(part.Sources) > 0 {
			parts = append(parts, part)
		}
	}
	for lo := offset; lo < end; {
		var piece memory.Operand
		i, j := b.between(lo, end)
		if i < j && b.cells[i].offset <= lo {
			c := &b.cells[i]
			addStored(&piece, c.typ, c.content, memory.Source{ID: c.id})
			arbitrary = arbitrary || c.typ.Kind == ir.Float && c.content.HasValue()
			add(lo, min(end, c.end()), c.offset, c.end(), piece)
			lo = c.end()
			continue
		}
		hi := end
		if i < j {
			hi = b.cells[i].offset
		}
		e.readBackground(b, memory.At(lo), bytesType(hi-lo), &piece)
		add(lo, hi, lo, hi, piece)
		lo = hi
	}
	if whole.UnsetBits == 0 {
		whole.Flags = 0
	}
	into.Content = into.Content.Join(whole)
	switch {
	case len(parts) == 0 && whole.UnsetBits != 0 && !arbitrary:
	case arbitrary:
		addArbitrary(into, t)
	default:
		addOperand(into, memory.Operand{Content: memory.Plain(), Sources: []memory.Source{{Parts: parts}}})
	}
}

// bitOf returns the lowest bit that bytes [lo, hi) have in the integer at [from, to).
func (e *editor) bitOf(lo, hi, from, to int64) uint16 {
	if e.table.Program.BigEndian {
		return uint16(8 * (to - hi))
	}
	return uint16(8 * (lo - from))
}

// Unset implements memory.State.
func (s *State) Unset(b memory.Base, lo, hi int64) memory.Content { return s.unset(s.view(b), lo, hi) }

func (s *shared) unset(b *block, lo, hi int64) memory.Content {
	var found memory.Content
	note := func(c memory.Content) {
		if c.UnsetBits != 0 {
			found.UnsetBits = ^uint64(0)
			found.Flags |= c.Flags & memory.UnsetSeen
		}
	}
	background := func(lo, hi int64) {
		for seg := range segments(b.runs, lo, hi) {
			note(seg.unsetContent())
		}
		for _, sp := range b.spreads {
			if lo < hi && sp.at.Lo < hi && lo < sp.at.Hi+sp.size {
				note(sp.content.Join(sp.filling.unsetContent()).Vague())
			}
		}
	}
	i, j := b.between(lo, hi)
	for _, c := range b.cells[i:j] {
		background(lo, c.offset)
		note(c.content)
		lo = c.end()
	}
	background(lo, hi)
	return found
}

func (f filling) unsetContent() memory.Content {
	switch {
	case f.kinds&unsetBytes == 0:
		return memory.Content{}
	case f.kinds&unsetSeen == 0:
		return memory.NotSet().Vague()
	}
	return memory.NotSet()
}
