// Package snapshot turns an abstract state into the objects and cells of a
// result.Point, in the names of the source.
package snapshot

import (
	"cmp"
	"fmt"
	"slices"

	"github.com/sunder/sunder/absint/ident"
	"github.com/sunder/sunder/absint/memory"
	"github.com/sunder/sunder/absint/result"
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
	shapes  Shapes
	objects []result.Object
	queue   []memory.Base
	names   map[memory.Base]string
	taken   map[string]bool
	frames  map[memory.Base]string
	// shownAs and its inverse say which bases appear as one object.
	shownAs map[memory.Base]memory.Base
	members map[memory.Base][]memory.Base
}

// Objects describes the machine's state. The frames come innermost first.
func (n *Namer) Objects(frames []Frame, shapes Shapes) []result.Object {
	p := &picture{
		Namer: n, shapes: shapes, names: map[memory.Base]string{}, taken: map[string]bool{}, frames: map[memory.Base]string{},
		shownAs: map[memory.Base]memory.Base{}, members: map[memory.Base][]memory.Base{},
	}
	heap := p.gather(frames[0])
	labels := frameLabels(frames)
	type register struct {
		Variable
		name, frame string
	}
	var registers []register
	for i, frame := range frames {
		prefix := ""
		if i > 0 {
			prefix = labels[i] + "::"
		}
		for _, v := range frame.Variables {
			if v.InScope && (!v.Object.Record || n.m.Memory.PointsTo(v.Register).HasValue()) {
				registers = append(registers, register{v, p.claim(prefix+v.Object.Name, v.Object), labels[i]})
			}
		}
		for _, local := range frame.Function.Locals {
			b := n.m.Table.AddrOf(memory.Site{Object: local, Context: frame.Depth})
			if local.Name != "" && n.m.Memory.Status(b) != 0 && p.names[b] == "" && (!local.Record || len(n.m.Memory.Cells(b)) > 0) {
				p.names[b], p.frames[b], p.queue = p.claim(prefix+local.Name, local), labels[i], append(p.queue, b)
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
	// Blocks that nothing points to any more are part of the invariant too.
	for _, b := range heap {
		p.name(b)
	}
	p.drain(frames[0].Function.Name)
	objects := mergeByName(p.objects, absentField)
	slices.SortStableFunc(objects, func(a, b result.Object) int {
		frame := func(o result.Object) uint { return uint(slices.Index(labels, o.Frame)) } // none comes last
		return cmp.Or(cmp.Compare(frame(a), frame(b)), cmp.Compare(a.Region, b.Region), result.ComparePos(a.Pos, b.Pos))
	})
	return objects
}

// frameLabels tells apart the calls of a recursive function, counting outwards.
func frameLabels(frames []Frame) []string {
	labels, calls := make([]string, len(frames)), map[string]int{}
	for i, frame := range frames {
		labels[i] = frame.Function.Name
		if calls[labels[i]]++; calls[labels[i]] > 1 {
			labels[i] += fmt.Sprintf("#%d", calls[labels[i]])
		}
	}
	return labels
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
	site := p.m.Table.Site(b)
	o := result.Object{Name: p.names[b], Summary: p.m.Memory.IsSummary(b) || site.Age == memory.Focused}
	if site.Func != nil {
		o.Region, o.Pos = result.Code, site.Func.Pos
		return o
	}
	o.Pos, o.Type = site.Object.Pos, typeName(cmp.Or(site.Object.Source, p.types[site.Object]))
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
	live, freed := p.liveMembers(b)
	switch o.Freed = certainty(freed || live == nil, live == nil); {
	case live == nil:
	case site.Object.Record:
		o.Cells = p.fields(b)
		o.Segment = p.segment(live, func(slot int64) string { return "." + p.m.Table.FieldName(slot) })
	default:
		p.contents(&o, live)
	}
	return o
}

func typeName(t *ir.SourceType) string {
	if t == nil {
		return ""
	}
	return t.Name
}
