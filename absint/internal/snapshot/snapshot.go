// Package snapshot turns an abstract state into the objects and cells of a
// result.Point, in the names of the source.
package snapshot

import (
	"slices"

	"github.com/sunder/sunder/absint/ident"
	"github.com/sunder/sunder/absint/internal/machine"
	"github.com/sunder/sunder/absint/memory"
	"github.com/sunder/sunder/absint/result"
	"github.com/sunder/sunder/absint/value"
	"github.com/sunder/sunder/ir"
)

// Frame is a call that is under way.
type Frame struct {
	Function *ir.Function
	// Depth is the Context of the bases of its Locals.
	Depth uint32
	// Variables are those that live in registers.
	Variables []Variable
}

// Variable is a source variable that lives in a register.
type Variable struct {
	Object   *ir.Object
	Type     ir.Type
	Register ident.ID
	InScope  bool
}

// A picture is one state on its way to being a list of objects.
type picture struct {
	*Namer
	objects []result.Object
	queue   []memory.Base
	names   map[memory.Base]string
	taken   map[string]bool
	frames  map[memory.Base]string
	// types has what a pointer to a block says that it holds.
	types map[memory.Base]*ir.SourceType
}

// Objects describes the machine's state. The frames come innermost first.
func (n *Namer) Objects(frames []Frame) []result.Object {
	p := &picture{Namer: n, names: map[memory.Base]string{}, taken: map[string]bool{}, frames: map[memory.Base]string{}, types: map[memory.Base]*ir.SourceType{}}
	type register struct {
		Variable
		name, frame string
	}
	var registers []register
	for i, frame := range frames {
		prefix := ""
		if i > 0 {
			prefix = frame.Function.Name + "::"
		}
		for _, v := range frame.Variables {
			if v.InScope && (!v.Object.Record || n.m.Memory.PointsTo(v.Register).HasValue()) {
				registers = append(registers, register{v, p.claim(prefix+v.Object.Name, v.Object), frame.Function.Name})
			}
		}
		for _, local := range frame.Function.Locals {
			b := n.m.Table.AddrOf(memory.Site{Object: local, Context: frame.Depth})
			if local.Name != "" && n.m.Memory.Status(b) != 0 && p.names[b] == "" && (!local.Record || len(n.m.Memory.Cells(b)) > 0) {
				p.names[b], p.frames[b], p.queue = p.claim(prefix+local.Name, local), frame.Function.Name, append(p.queue, b)
			}
		}
	}
	for _, r := range registers {
		x := n.m.Get(r.Register, r.Type)
		p.objects = append(p.objects, result.Object{
			Name: r.name, Region: result.Stack, Frame: r.frame, Type: typeName(r.Object.Source), Pos: r.Object.Pos,
			Cells: []result.Cell{p.cell("", x.Type, x.Content, x.Expr, r.Object.Source)},
		})
	}
	p.addGlobals(frames[0].Function)
	p.drain(frames[0].Function.Name)
	for b := range n.m.Memory.Bases() {
		// Blocks that nothing points to any more are part of the invariant too.
		if o := n.m.Table.Site(b).Object; o != nil && o.Storage == ir.Heap && n.m.Memory.Status(b)&memory.Live != 0 {
			p.name(b)
		}
	}
	p.drain(frames[0].Function.Name)
	return mergeByName(p.objects)
}

// addGlobals queues the variables that the function names or that have been written.
func (p *picture) addGlobals(f *ir.Function) {
	for _, g := range p.globalsOf(f) {
		p.name(p.m.Table.AddrOf(memory.Site{Object: g}))
	}
	for b := range p.m.Memory.Bases() {
		if o := p.m.Table.Site(b).Object; o != nil && o.Storage == ir.Global && o.Name != "" && !o.ReadOnly && !p.m.IsOutside(o) && len(p.m.Memory.Cells(b)) > 0 {
			p.name(b)
		}
	}
}

func (p *picture) drain(function string) {
	for ; len(p.queue) > 0; p.queue = p.queue[1:] {
		p.objects = append(p.objects, p.object(p.queue[0], function))
	}
}

func (p *picture) object(b memory.Base, function string) result.Object {
	site, status := p.m.Table.Site(b), p.m.Memory.Status(b)
	o := result.Object{Name: p.names[b], Summary: p.m.Memory.IsSummary(b) || site.Age == memory.Focused}
	if site.Func != nil {
		o.Region, o.Pos = result.Code, site.Func.Pos
		return o
	}
	source := site.Object.Source
	if source == nil {
		source = p.types[b]
	}
	o.Pos, o.Type = site.Object.Pos, typeName(source)
	switch {
	case p.m.IsOutside(site.Object):
		o.Region = result.Outside
	case site.Object.Storage == ir.Global:
		o.Region = result.Global
	case site.Object.Storage == ir.Heap:
		o.Region = result.Heap
	default:
		if o.Region, o.Frame = result.Stack, p.frames[b]; o.Frame == "" {
			o.Frame = p.ownerOf(site.Object, function)
		}
	}
	switch {
	case status&memory.Live == 0:
		o.Freed = result.Always
		return o
	case status&memory.Freed != 0:
		o.Freed = result.Maybe
	}
	if site.Object.Size == ir.UnknownSize && !site.Object.Record && o.Region != result.Outside {
		o.Size = p.m.Values.Describe(p.m.SizeOf(b))
	}
	if site.Object.Record {
		o.Cells = p.fields(b)
	} else {
		o.Cells = p.scalars(b, source)
	}
	return o
}

func typeName(t *ir.SourceType) string {
	if t == nil {
		return ""
	}
	return t.Name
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
		if p.m.Memory.Status(b)&(memory.Live|memory.Freed) == 0 {
			continue
		}
		if source != nil && source.Shape == ir.PointerShape && source.Elem != nil && (p.types[b] == nil || offset == "" && source.Elem.Size > p.types[b].Size) {
			p.types[b] = source.Elem
		}
		if target := (result.Target{Object: p.name(b), Offset: offset}); !slices.Contains(cell.Targets, target) {
			cell.Targets = append(cell.Targets, target)
		}
	}
	return cell
}
