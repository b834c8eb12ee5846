package cells

import (
	"github.com/sunder/sunder/absint/memory"
	"github.com/sunder/sunder/ir"
)

// An extract is a run of bytes that was lifted out of a block, with offsets from
// its start. Its numbers wait in scratch identifiers, so source and target may overlap.
type extract struct {
	size       int64
	background []segment
	spreads    []piece
	cells      []piece
	scratch    []memory.Source
}

type piece struct {
	at      memory.Span
	size    int64
	filling filling
	scalar
}

// maxTemplate is the longest run that is copied scalar by scalar from an unknown offset.
const maxTemplate = 1024

// Copy implements memory.State.
func (s *State) Copy(to, from memory.Place, size memory.Span, strong bool, sub *memory.Sub) {
	if size.Hi == 0 {
		return
	}
	e := s.editor(sub)
	source := s.view(from.Base)
	strong = strong && to.Offsets.IsSingle() && !s.isSummary(to.Base)
	var sure, rest extract
	restAt := to.Offsets
	switch offsets, unit := units(size); {
	case size.IsSingle() && strong:
		e.lift(&sure, source, from.Offsets, size.Lo)
	case size.IsSingle():
		e.lift(&rest, source, from.Offsets, size.Lo)
	case to.Offsets.IsSingle() && from.Offsets.IsSingle() && e.isWhole(source, from.Offsets.Lo, size) &&
		e.isWhole(s.peek(to.Base), to.Offsets.Lo, size):
		e.lift(&rest, source, from.Offsets, size.Hi)
	default:
		e.lift(&rest, source, from.Offsets.Add(offsets), unit)
		restAt = restAt.Add(offsets)
	}
	if !size.IsSingle() && strong && size.Lo > 0 {
		sure.scratch = rest.scratch
		e.lift(&sure, source, from.Offsets, size.Lo)
	}
	s.overwritten(to.Base, to.Offsets.Lo, to.Offsets.Hi+size.Hi)
	target := s.edit(to.Base)
	e.paste(target, restAt, &rest, false)
	e.paste(target, to.Offsets, &sure, true)
	for _, scratch := range append(sure.scratch, rest.scratch...) {
		e.kill(scratch.ID)
	}
	s.finish(&e)
}

// isWhole reports whether no end of a run of that size at offset cuts a value in b.
// A copy of unknown length then gives each scalar its old or its new value.
func (e *editor) isWhole(b *block, offset int64, size memory.Span) bool {
	ends := size.Add(memory.At(offset))
	i, j := b.between(ends.Lo, ends.Hi)
	for _, c := range b.cells[i:j] {
		if _, cut := ends.Clip(c.offset+1, c.end()-1); cut {
			return false
		}
	}
	for _, sp := range b.spreads {
		if sp.size > 1 && overlapOf(ends, 1, sp.at.Add(memory.At(1)), sp.size-1) != apart {
			return false
		}
	}
	// A run does not say how wide its values are, so it must be cut at whole words, or not matter.
	wordwise := size.Lo%8 == 0 && size.Stride%8 == 0 && offset%8 == 0
	for seg := range segments(b.runs, ends.Lo, ends.Hi) {
		if !wordwise && seg.kinds&(patternBytes|dataBytes) != 0 {
			return false
		}
	}
	return true
}

func (e *editor) lift(x *extract, b *block, at memory.Span, size int64) {
	x.size = size
	if at.IsSingle() {
		e.liftExactly(x, b, at.Lo)
	} else {
		e.liftByTemplate(x, b, at)
	}
}

// park moves the number of o to a scratch identifier.
func (e *editor) park(x *extract, t ir.Type, o memory.Operand, summary bool) scalar {
	v := scalar{typ: t, content: o.Content}
	if len(o.Sources) > 0 {
		v.sources = []memory.Source{{ID: e.scratchID(len(x.scratch), t), Summary: summary}}
		x.scratch = append(x.scratch[:len(x.scratch):cap(x.scratch)], v.sources[0])
		e.derive(v.sources[0].ID, t, o.Sources, false)
	}
	return v
}

func (e *editor) liftScalar(x *extract, b *block, at memory.Span, offset int64, t ir.Type) {
	var o memory.Operand
	e.read(b, at.Add(memory.At(offset)), t, &o)
	x.cells = append(x.cells, piece{at: memory.At(offset), scalar: e.park(x, t, o, false)})
}

func (e *editor) liftExactly(x *extract, b *block, start int64) {
	end := start + x.size
	gap := func(lo, hi int64) {
		for seg := range segments(b.runs, lo, hi) {
			x.background = append(x.background, segment{seg.lo - start, seg.hi - start, seg.moved(-start)})
		}
	}
	i, j := b.between(start, end)
	reached := start
	for _, c := range b.cells[i:j] {
		gap(reached, c.offset)
		lo, hi, t := max(c.offset, start), min(c.end(), end), c.typ
		if hi-lo != t.Size() {
			t = bytesType(hi - lo)
		}
		e.liftScalar(x, b, memory.At(start), lo-start, t)
		reached = hi
	}
	gap(reached, end)
	for _, sp := range b.spreads {
		touched, some := sp.at.Clip(start-sp.size+1, end-1)
		if !some || b.covers(touched, sp.size) {
			continue
		}
		for _, edge := range []int64{start, end} {
			if cut, some := sp.at.Clip(edge-sp.size+1, edge-1); some {
				e.liftCut(x, &sp, max(cut.Lo, start)-start, min(cut.Hi+sp.size, end)-start, start)
			}
		}
		if whole, some := sp.at.Clip(start, end-sp.size); some {
			var o memory.Operand
			if sp.id != 0 {
				addStored(&o, sp.typ, sp.content, memory.Source{ID: sp.id, Summary: true})
			}
			x.spreads = append(x.spreads, piece{whole.Add(memory.At(-start)), sp.size, sp.filling.moved(-start), e.park(x, sp.typ, o, true)})
		}
	}
}

// liftCut adds the part [lo, hi) of an element of sp that an end of the extract cuts.
func (e *editor) liftCut(x *extract, sp *spread, lo, hi, start int64) {
	f := sp.filling.moved(-start)
	if sp.id != 0 {
		e.lose(sp.content)
		f = e.joinFillings(f, filling{kinds: anyBytes})
		if sp.content.UnsetBits != 0 {
			f.kinds |= unsetBytes
		}
	}
	x.spreads = append(x.spreads, piece{at: memory.At(lo), size: hi - lo, filling: f})
}

// liftByTemplate lifts from one of several offsets. It cuts the extract where any of them has scalars.
func (e *editor) liftByTemplate(x *extract, b *block, at memory.Span) {
	if x.size > maxTemplate {
		x.background = append(x.background, segment{0, x.size, e.blur(b, at.Lo, at.Hi+x.size)})
		return
	}
	types := e.template(b, at, x.size)
	for offset := int64(0); offset < x.size; {
		t, known := types[offset]
		if !known {
			n := int64(1)
			for n < 8 && offset+n < x.size && (offset+n)%8 != 0 && types[offset+n].Kind == ir.Void {
				n++
			}
			t = bytesType(n)
		}
		e.liftScalar(x, b, at, offset, t)
		offset += t.Size()
	}
}

// template returns the types that b has at distances below size from the offsets.
func (e *editor) template(b *block, at memory.Span, size int64) map[int64]ir.Type {
	types := map[int64]ir.Type{}
	note := func(offset int64, t ir.Type) {
		for d := ((offset-at.Lo)%at.Stride + at.Stride) % at.Stride; d+t.Size() <= size; d += at.Stride {
			types[d] = t
		}
	}
	for seg := range segments(b.runs, at.Lo, at.Hi+size) {
		if seg.data != nil {
			for _, d := range seg.data.Init {
				if offset := d.Offset - seg.shift; d.Value != nil && offset >= seg.lo && offset < seg.hi {
					note(offset, d.Value.Type)
				}
			}
		}
	}
	for _, sp := range b.spreads {
		if sp.id != 0 && sp.at.Lo < at.Hi+size && at.Lo < sp.at.Hi+sp.size {
			for k := range min(sp.at.Count(), size) {
				note(sp.at.Lo+k*sp.at.Stride, sp.typ)
			}
		}
	}
	i, j := b.between(at.Lo, at.Hi+size)
	for _, c := range b.cells[i:j] {
		note(c.offset, c.typ)
	}
	return types
}

// blur returns a filling that covers all of [lo, hi).
func (e *editor) blur(b *block, lo, hi int64) filling {
	f := filling{kinds: anyBytes}
	if e.unset(b, lo, hi).UnsetBits != 0 {
		f.kinds |= unsetBytes
	}
	e.loseAll(b)
	return f
}

func (e *editor) paste(b *block, at memory.Span, x *extract, strong bool) {
	if strong {
		e.replace(b, at.Lo, at.Lo+x.size, filling{})
	}
	for _, seg := range x.background {
		if b.status&memory.Escaped != 0 {
			e.loseData(seg.filling)
		}
		if strong {
			e.paint(b, at.Lo+seg.lo, at.Lo+seg.hi, seg.moved(at.Lo))
		} else {
			e.fillWeakly(b, at.Add(memory.At(seg.lo)), seg.hi-seg.lo, seg.moved(at.Lo))
		}
	}
	for _, p := range x.spreads {
		if b.status&memory.Escaped != 0 {
			e.loseData(p.filling)
		}
		if p.typ.Kind != ir.Void {
			e.write(b, at.Add(p.at), &p.scalar, false)
		}
		e.fillWeakly(b, at.Add(p.at), p.size, p.filling.moved(at.Lo))
	}
	for _, p := range x.cells {
		e.write(b, at.Add(p.at), &p.scalar, strong)
	}
}
