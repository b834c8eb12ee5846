package llvm

import (
	"math"

	"github.com/llir/llvm/ir/types"

	"github.com/sunder/sunder/ir"
	"github.com/sunder/sunder/lower/internal/spell"
)

// maxParts is the number of scalars past which a value is not split.
const maxParts = 256

// maxIntegerBits leaves room to double a width.
const maxIntegerBits = math.MaxUint16 / 4

// shape is the list of scalars that stands for a value of some LLVM type.
type shape struct {
	parts []part
	// coarse values are one arbitrary pointer, in which their addresses are hidden.
	coarse bool
	// packed values have parts that do not start at a byte, as in <8 x i1>.
	packed bool
}

type part struct {
	offset int64
	typ    ir.Type
}

var boolean = ir.Type{Kind: ir.Bool, Bits: 1}

func integer(bits uint16) ir.Type { return ir.Type{Kind: ir.Int, Bits: bits} }

func sameRepresentation(a, b ir.Type) bool { return a.Kind == b.Kind && a.Bits == b.Bits }

// hinted marks an integer as unsigned if the source declares it so.
func hinted(t ir.Type, source *ir.SourceType) ir.Type {
	t.Unsigned = t.Kind == ir.Int && spell.Holds(source, t) && source.Shape == ir.UnsignedShape
	return t
}

func (m *module) shapeOf(t types.Type) *shape {
	s := m.shapes[t]
	if s == nil {
		s = &shape{}
		if !m.split(t, 0, s) {
			s = &shape{parts: []part{{typ: m.pointer}}, coarse: true}
		}
		m.shapes[t] = s
	}
	return s
}

// split appends the scalars of t to s, or reports false if t must stay coarse.
func (m *module) split(t types.Type, offset int64, s *shape) bool {
	scalar := func(kind ir.Kind) bool {
		bits := m.Layout.Bits(t)
		s.parts = append(s.parts, part{offset, ir.Type{Kind: kind, Bits: uint16(bits)}})
		return bits > 0 && bits <= maxIntegerBits && len(s.parts) <= maxParts
	}
	switch t := t.(type) {
	case *types.IntType:
		if t.BitSize == 1 {
			return scalar(ir.Bool)
		}
		return scalar(ir.Int)
	case *types.MMXType:
		return scalar(ir.Int)
	case *types.FloatType:
		return scalar(ir.Float)
	case *types.PointerType:
		return scalar(ir.Ptr)
	case *types.ArrayType:
		return m.repeat(t.ElemType, t.Len, offset, m.Layout.Size(t.ElemType), s)
	case *types.VectorType:
		bits := m.Layout.Bits(t.ElemType)
		s.packed = s.packed || bits%8 != 0
		return !t.Scalable && m.repeat(t.ElemType, t.Len, offset, bits/8, s)
	case *types.StructType:
		for i, field := range t.Fields {
			if !m.include(field, offset+m.Layout.Offset(t, i), s) {
				return false
			}
		}
		return !t.Opaque
	}
	return true // void, labels, tokens and metadata hold nothing
}

func (m *module) repeat(elem types.Type, count uint64, offset, stride int64, s *shape) bool {
	if count > maxParts {
		return len(m.shapeOf(elem).parts) == 0
	}
	for i := range int64(count) {
		if !m.include(elem, offset+i*stride, s) {
			return false
		}
	}
	return true
}

func (m *module) include(t types.Type, offset int64, s *shape) bool {
	inner := m.shapeOf(t)
	for _, p := range inner.parts {
		s.parts = append(s.parts, part{offset + p.offset, p.typ})
	}
	s.packed = s.packed || inner.packed
	return !inner.coarse && len(s.parts) <= maxParts
}

// partsAt returns the range of parts that a path of indices selects in an aggregate that is not coarse.
func (m *module) partsAt(t types.Type, path []uint64) (from, to int) {
	for _, index := range path {
		switch outer := t.(type) {
		case *types.StructType:
			for _, field := range outer.Fields[:index] {
				from += len(m.shapeOf(field).parts)
			}
			t = outer.Fields[index]
		case *types.ArrayType:
			t = outer.ElemType
			from += int(index) * len(m.shapeOf(t).parts)
		}
	}
	return from, from + len(m.shapeOf(t).parts)
}

func isScalar(t types.Type) bool {
	switch t.(type) {
	case *types.IntType, *types.FloatType, *types.PointerType:
		return true
	}
	return false
}
