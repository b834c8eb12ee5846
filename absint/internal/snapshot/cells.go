package snapshot

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"github.com/sunder/sunder/absint/internal/machine"
	"github.com/sunder/sunder/absint/memory"
	"github.com/sunder/sunder/absint/result"
	"github.com/sunder/sunder/absint/value"
	"github.com/sunder/sunder/ir"
	"github.com/sunder/sunder/ir/num"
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

// contents describes blocks of bytes from one site, by their source type if that is known.
func (p *picture) contents(o *result.Object, blocks []memory.Base) {
	object := p.m.Table.Site(blocks[0]).Object
	if object.ReadOnly && (object.Name == "" || object.Source != nil && object.Source.Elem != nil && object.Source.Elem.Size == 1) {
		if text, isText := p.m.Text(p.m.PointerTo(blocks[0])); isText && (object.Name == "" || int64(len(text))+1 == object.Size) {
			o.Cells = []result.Cell{{Value: strconv.Quote(text)}}
			return
		}
	}
	l := layout{size: object.Size}
	var sizes num.Range
	for _, b := range blocks {
		l.cells, sizes = append(l.cells, p.m.Memory.Cells(b)...), sizes.Join(p.m.Range(p.m.SizeOf(b)))
	}
	if object.Size == ir.UnknownSize {
		l.size, _ = num.Max(num.Of(0), num.Min(sizes.Hi(), num.Of(memory.MaxOffset))).Int64()
		if o.Region != result.Outside {
			o.Size = p.m.Values.Describe(value.Among(sizes))
		}
	}
	start := []memory.Span{memory.At(0)}
	switch elem := p.types[object]; {
	case object.Source != nil || elem == nil:
		l.add("", object.Source, start)
	case l.size/elem.Size > 1 && !isOpenEnded(elem):
		o.Type += "[]"
		l.addArray("", elem, l.size/elem.Size, start)
	default:
		l.add("", elem, start)
	}
	for _, d := range object.Init {
		if d.Value != nil && object.Source == nil {
			l.cells = append(l.cells, memory.Cell{At: memory.At(d.Offset), Type: d.Value.Type})
		}
	}
	slices.SortStableFunc(l.cells, func(a, b memory.Cell) int { return cmp.Compare(a.At.Lo, b.At.Lo) })
	l.addStrays()
	for _, s := range l.slots {
		o.Cells = append(o.Cells, p.read(blocks, s))
	}
	o.Segment = p.segment(blocks, l.pathAt)
}

// read does as a load would, so that it shows initialisers, zeroed memory and copied bytes.
func (p *picture) read(blocks []memory.Base, s slot) result.Cell {
	var places []memory.Place
	for _, b := range blocks {
		for _, at := range s.at {
			places = append(places, memory.Place{Base: b, Offsets: at})
		}
	}
	defer p.m.DropTemps(p.m.Temps(), p.m.State)
	x := p.m.Peek(places, s.typ)
	if cell, known := p.surveyed(s, x.Content, places); known {
		return cell
	}
	return p.cell(s.path, s.typ, x.Content, x.Expr, s.source)
}

func certainty(may, must bool) result.Certainty {
	switch {
	case may && must:
		return result.Always
	case may:
		return result.Maybe
	}
	return result.Never
}

// cell describes one scalar. source is its type in the source, or nil.
func (p *picture) cell(path string, t ir.Type, c memory.Content, e *value.Expr, source *ir.SourceType) result.Cell {
	x := machine.Scalar{Type: t, Content: c, Expr: e}
	cell := result.Cell{Path: path, Unknown: c.Has(memory.Unknown | memory.Garbage), Unset: certainty(c.UnsetBits != 0, !c.HasValue())}
	bare := x
	bare.Content.UnsetBits, bare.Content.Flags = 0, c.Flags&^(memory.Unknown|memory.Garbage|memory.Number)
	cell.Null = certainty(p.m.MayBeNull(bare), p.m.IsNull(x))
	if c.Has(memory.Number) {
		cell.Value = p.m.Values.Describe(e)
	}
	var offset string
	if c.Targets != nil && t.Bits != 0 {
		if n, single := p.m.Range(e).Singleton(); !single || !n.IsZero() {
			offset = p.m.Values.Describe(e)
		}
	}
	for _, b := range c.Targets.Members() {
		// The address of a variable can be taken after its life, and then dangles.
		if p.m.Memory.Status(b)&(memory.Live|memory.Freed) == 0 && p.m.Table.Site(b).Object.Storage != ir.Local {
			continue
		}
		p.noteType(p.m.Table.Site(b).Object, source, offset == "")
		if target := (result.Target{Object: p.name(b), Offset: offset}); !slices.Contains(cell.Targets, target) {
			cell.Targets = append(cell.Targets, target)
		}
	}
	slices.SortFunc(cell.Targets, compareTargets)
	return cell
}

func compareTargets(a, b result.Target) int { return strings.Compare(a.Object, b.Object) }

// noteType takes the type of an untyped block from a pointer to it. Of several, the
// largest that points to the start says most: a char pointer may point to anything.
func (n *Namer) noteType(block *ir.Object, pointer *ir.SourceType, atStart bool) {
	if block == nil || pointer == nil || pointer.Shape != ir.PointerShape || pointer.Elem == nil || pointer.Elem.Size <= 0 {
		return
	}
	if known := n.types[block]; atStart && (known == nil || pointer.Elem.Size > known.Size) || known == nil && pointer.Elem.Shape < ir.ArrayShape {
		n.types[block] = pointer.Elem
	}
}
