package snapshot

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/sunder/sunder/absint/memory"
	"github.com/sunder/sunder/absint/result"
	"github.com/sunder/sunder/absint/value"
	"github.com/sunder/sunder/ir"
)

// fields describes a record.
func (p *picture) fields(b memory.Base) []result.Cell {
	var cells []result.Cell
	for _, c := range p.m.Memory.Cells(b) {
		path := ".*"
		switch {
		case !c.At.IsSingle():
			c.Content.UnsetBits = 1
		case c.At.Lo > 0:
			path = "." + p.m.Table.FieldName(c.At.Lo)
		case p.isOwnAddress(b, c.Content):
			continue
		default:
			path = ""
		}
		cells = append(cells, p.cell(path, c.Type, c.Content, value.Var(c.ID), nil))
	}
	slices.SortStableFunc(cells, func(a, b result.Cell) int { return strings.Compare(a.Path, b.Path) })
	return cells
}

// isOwnAddress recognises the slot through which an object on the heap is its own value.
func (p *picture) isOwnAddress(b memory.Base, c memory.Content) bool {
	own := p.m.Table.Site(b).Object
	return own.Storage == ir.Heap && c.Targets != nil &&
		!slices.ContainsFunc(c.Targets.Members(), func(t memory.Base) bool { return p.m.Table.Site(t).Object != own })
}

// A leaf is a scalar of a source type, at one offset or at those of an array's elements.
type leaf struct {
	path   string
	at     memory.Span
	source *ir.SourceType
}

// maxElements is how many elements of an array are shown one by one.
const maxElements, maxLeaves = 16, 256

// scalars describes a block of bytes, by its source type if that is known.
func (p *picture) scalars(b memory.Base, source *ir.SourceType) []result.Cell {
	o := p.m.Table.Site(b).Object
	if text, isText := p.m.Text(p.m.PointerTo(b)); isText && o.ReadOnly && o.Name == "" {
		return []result.Cell{{Value: strconv.Quote(text)}}
	}
	var leaves []leaf
	if source != nil && source.Size > 0 {
		count := int64(1)
		if o.Size == ir.UnknownSize && !p.m.IsOutside(o) {
			size, fits := p.m.Range(p.m.SizeOf(b)).Hi().Int64()
			if !fits {
				size = memory.MaxOffset
			}
			count = min(size, memory.MaxOffset) / source.Size
		}
		if count > 1 {
			leaves = appendElements(nil, "", memory.At(0), source, count)
		} else {
			leaves = appendLeaves(nil, "", memory.At(0), source)
		}
	}
	var cells []result.Cell
	for _, l := range leaves {
		cells = append(cells, p.read(b, l.path, l.at, p.scalarType(l.source), l.source))
	}
	for _, c := range p.m.Memory.Cells(b) {
		if slices.ContainsFunc(leaves, func(l leaf) bool { return l.at.Lo <= c.At.Lo && c.At.Lo < l.at.Hi+l.source.Size }) {
			continue
		}
		path := fmt.Sprintf("+%d", c.At.Lo)
		if !c.At.IsSingle() {
			path += ".." + lastOf(c.At.Hi)
		}
		cells = append(cells, p.read(b, path, c.At, c.Type, nil))
	}
	return cells
}

func lastOf(n int64) string {
	if n >= 1<<31-2 {
		return ""
	}
	return strconv.FormatInt(n, 10)
}

func appendLeaves(leaves []leaf, path string, at memory.Span, t *ir.SourceType) []leaf {
	switch {
	case t == nil || t.Size == 0 || len(leaves) >= maxLeaves:
	case t.Shape == ir.ArrayShape && t.Elem != nil && t.Elem.Size > 0:
		return appendElements(leaves, path, at, t.Elem, t.Size/t.Elem.Size)
	case t.Shape == ir.StructShape || t.Shape == ir.UnionShape:
		for _, field := range t.Fields {
			name := path
			if field.Name != "" {
				name += "." + field.Name
			}
			if !field.BitField {
				leaves = appendLeaves(leaves, name, at.Add(memory.At(field.Offset)), field.Type)
			}
		}
	case t.Shape <= ir.PointerShape && t.Size <= 16:
		return append(leaves, leaf{path, at, t})
	}
	return leaves
}

func appendElements(leaves []leaf, path string, at memory.Span, element *ir.SourceType, count int64) []leaf {
	if count > maxElements {
		all := memory.Span{Hi: (count - 1) * element.Size, Stride: element.Size}
		return appendLeaves(leaves, path+"[0.."+lastOf(count-1)+"]", at.Add(all), element)
	}
	for i := range count {
		leaves = appendLeaves(leaves, fmt.Sprintf("%s[%d]", path, i), at.Add(memory.At(i*element.Size)), element)
	}
	return leaves
}

func (p *picture) scalarType(source *ir.SourceType) ir.Type {
	switch source.Shape {
	case ir.PointerShape:
		return p.m.PointerType()
	case ir.FloatShape:
		return ir.Type{Kind: ir.Float, Bits: uint16(8 * source.Size)}
	}
	return ir.Type{Kind: ir.Int, Bits: uint16(8 * source.Size), Unsigned: source.Shape == ir.UnsignedShape}
}

func (p *picture) read(b memory.Base, path string, at memory.Span, t ir.Type, source *ir.SourceType) result.Cell {
	temps := p.m.Temps()
	defer func() { p.m.DropTemps(temps, p.m.State) }()
	x := p.m.Peek(b, at, t)
	return p.cell(path, t, x.Content, x.Expr, source)
}
