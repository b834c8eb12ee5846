package snapshot

import (
	"fmt"
	"slices"

	"github.com/sunder/sunder/absint/memory"
	"github.com/sunder/sunder/ir"
)

const (
	// Up to maxListed scalars or maxListedBytes of structs, every element of an array has
	// a slot. Longer ones are cut only where the state tells their elements apart.
	maxListed      = 32
	maxListedBytes = 256
	// maxSpans bounds the spans of a slot in nested arrays.
	maxSpans = 32
	// endless is an index or offset that stands for "no known end".
	endless = 1 << 28
)

// A slot is a scalar of a block, or the same scalar in a run of elements.
type slot struct {
	path   string
	at     []memory.Span
	typ    ir.Type
	source *ir.SourceType // may be nil
}

// shows reports whether reading the slot tells what the cell holds. Addresses
// are lost when they are read in pieces, and numbers are not.
func (s slot) shows(c memory.Cell) bool {
	return (c.Content.Targets == nil || s.typ.Size() == c.Type.Size()) && s.startsAt(c)
}

func (s slot) fits(c memory.Cell) bool {
	return s.typ.Kind == c.Type.Kind && s.typ.Bits == c.Type.Bits && s.startsAt(c)
}

func (s slot) startsAt(c memory.Cell) bool {
	return slices.ContainsFunc(s.at, func(at memory.Span) bool { return at.Contains(c.At.Lo) })
}

// layout cuts a block into slots, by a source type.
type layout struct {
	cells []memory.Cell // what was written to the block
	size  int64         // the most that the block may have
	slots []slot
}

// add lays out the values of type t that start at the given offsets.
func (l *layout) add(path string, t *ir.SourceType, at []memory.Span) {
	if t == nil {
		return
	}
	switch t.Shape {
	case ir.ArrayShape:
		size := t.Size
		if size == 0 {
			size = l.size - at[0].Lo // a flexible array takes the rest
		}
		if t.Elem != nil && t.Elem.Size > 0 {
			l.addArray(path, t.Elem, size/t.Elem.Size, at)
		}
	case ir.StructShape:
		for _, field := range t.Fields {
			l.addField(path, field, at)
		}
	case ir.UnionShape:
		l.addUnion(path, t, at)
	default:
		// Nothing lies past the end, even if the block is too small for its type.
		if typ, ok := scalarType(t); ok && at[0].Lo+t.Size <= l.size {
			l.slots = append(l.slots, slot{path, at, typ, t})
		}
	}
}

// addField leaves out bit-fields, whose words are then listed by offset.
func (l *layout) addField(path string, field ir.Field, at []memory.Span) {
	if field.Name != "" {
		path += "." + field.Name
	}
	if !field.BitField {
		l.add(path, field.Type, shifted(at, memory.At(field.Offset)))
	}
}

// addUnion shows the members that fit what was written, or else the first.
func (l *layout) addUnion(path string, t *ir.SourceType, at []memory.Span) {
	before := len(l.slots)
	for _, field := range t.Fields {
		start := len(l.slots)
		l.addField(path, field, at)
		if !slices.ContainsFunc(l.slots[start:], func(s slot) bool { return slices.ContainsFunc(l.cells, s.fits) }) {
			l.slots = l.slots[:start]
		}
	}
	if len(l.slots) == before && len(t.Fields) > 0 {
		l.addField(path, t.Fields[0], at)
	}
}

func (l *layout) addArray(path string, elem *ir.SourceType, count int64, at []memory.Span) {
	cuts := l.cuts(elem.Size, count, at)
	for i, first := range cuts[:len(cuts)-1] {
		last := cuts[i+1] - 1
		index, span := fmt.Sprintf("[%d..%d]", first, last), memory.Span{Lo: first * elem.Size, Hi: last * elem.Size, Stride: elem.Size}
		switch {
		case first == last:
			index, span = fmt.Sprintf("[%d]", first), memory.At(span.Lo)
		case last >= endless:
			index = fmt.Sprintf("[%d..]", first)
		}
		l.add(path+index, elem, shifted(at, span))
	}
}

// cuts returns the indices at which runs of elements start, and then count.
func (l *layout) cuts(elemSize, count int64, at []memory.Span) []int64 {
	cuts := []int64{0, max(count, 0)}
	if len(at) > 1 || !at[0].IsSingle() {
		return slices.Compact(cuts)
	}
	if count <= maxListed && count*elemSize <= maxListedBytes {
		for i := range count {
			cuts = append(cuts, i)
		}
	}
	for _, c := range l.cells {
		for _, cut := range []int64{(c.At.Lo - at[0].Lo) / elemSize, (c.At.Hi+c.Type.Size()-1-at[0].Lo)/elemSize + 1} {
			if c.At.Hi >= at[0].Lo && cut > 0 && cut < min(count, endless) {
				cuts = append(cuts, cut)
			}
		}
	}
	slices.Sort(cuts)
	return slices.Compact(cuts)
}

// shifted returns every sum of an offset in at and one in by. The sum of two strided
// spans would take in the neighbouring fields too, so the shorter is spelled out if it can be.
func shifted(at []memory.Span, by memory.Span) []memory.Span {
	var sums []memory.Span
	for _, long := range at {
		short := by
		if seamless := by.Stride*by.Count() == long.Stride; seamless || min(long.Count(), by.Count()) > maxSpans/int64(len(at)) {
			sums = append(sums, long.Add(by))
			continue
		}
		if long.Count() < short.Count() {
			long, short = short, long
		}
		for i := range short.Count() {
			sums = append(sums, long.Add(memory.At(short.Lo+i*short.Stride)))
		}
	}
	return sums
}

func scalarType(t *ir.SourceType) (typ ir.Type, ok bool) {
	typ, ok = ir.Type{Kind: ir.Int, Bits: uint16(8 * t.Size), Unsigned: t.Shape == ir.UnsignedShape}, t.Size > 0 && t.Size <= 16
	switch t.Shape {
	case ir.PointerShape:
		typ.Kind = ir.Ptr
	case ir.FloatShape:
		// Wider floats may be stored in fewer bits than they occupy.
		typ.Kind, ok = ir.Float, ok && t.Size <= 8
	case ir.OtherShape:
		ok = false
	}
	return typ, ok
}

// addStrays gives a slot, named by its offset, to each cell that the type does not account for.
func (l *layout) addStrays() {
	typed := l.slots
	for _, c := range l.cells {
		stray := slot{path: fmt.Sprintf("+%d", c.At.Lo), at: []memory.Span{c.At}, typ: c.Type}
		switch {
		case slices.ContainsFunc(typed, func(s slot) bool { return s.shows(c) }):
			continue
		case c.At.Hi >= endless:
			stray.path += ".."
		case !c.At.IsSingle():
			stray.path += fmt.Sprintf("..%d", c.At.Hi)
		case c.At.Lo == 0 && c.Type.Size() == l.size && len(typed) == 0:
			stray.path = ""
		}
		if !slices.ContainsFunc(l.slots, func(s slot) bool { return s.path == stray.path }) {
			l.slots = append(l.slots, stray)
		}
	}
}

// isOpenEnded reports whether t is a struct that ends in a flexible array.
func isOpenEnded(t *ir.SourceType) bool {
	if t.Shape != ir.StructShape || len(t.Fields) == 0 {
		return false
	}
	last := t.Fields[len(t.Fields)-1].Type
	return last != nil && last.Shape == ir.ArrayShape && last.Size == 0
}
