package survey

import (
	"github.com/sunder/sunder/absint/memory"
	"github.com/sunder/sunder/ir"
)

// walk visits t and each of its members, at any depth. Their number may double with each level, so past a limit it only says which types a struct has.
func walk(t *ir.SourceType, offsets memory.Span, visit func(*ir.SourceType, memory.Span)) {
	const mostMembers = 4096
	w := walker{visit: visit, left: mostMembers}
	w.walk(t, offsets)
}

type walker struct {
	visit func(*ir.SourceType, memory.Span)
	left  int
}

func (w *walker) walk(t *ir.SourceType, offsets memory.Span) {
	switch w.left--; {
	case t == nil:
	case w.left < 0:
		w.walkTypes(t, t.Size, offsets, map[*ir.SourceType]bool{})
	case t.Shape == ir.ArrayShape && t.Elem != nil && t.Elem.Size > 1 && t.Size > 0 && t.Size/t.Elem.Size <= 4:
		for offset := int64(0); offset < t.Size; offset += t.Elem.Size {
			w.walk(t.Elem, add(offsets, at(offset)))
		}
	case t.Shape == ir.ArrayShape && t.Elem != nil && t.Elem.Size > 0:
		w.walk(t.Elem, add(offsets, multiples(t.Elem.Size, 0, t.Size/t.Elem.Size-1)))
	default:
		w.visit(t, offsets)
		for _, field := range t.Fields {
			w.walk(field.Type, add(offsets, at(field.Offset)))
		}
	}
}

// walkTypes visits each type in t once, at every offset of so many bytes.
func (w *walker) walkTypes(t *ir.SourceType, size int64, start memory.Span, seen map[*ir.SourceType]bool) {
	if t == nil || seen[t] {
		return
	}
	if seen[t] = true; t.Shape == ir.ArrayShape {
		w.walkTypes(t.Elem, size, start, seen)
		return
	}
	w.visit(t, add(start, multiples(1, 0, size-t.Size)))
	for _, field := range t.Fields {
		w.walkTypes(field.Type, size, start, seen)
	}
}
