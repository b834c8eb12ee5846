package reuse

import (
	"cmp"
	"fmt"
	"iter"
	"slices"
	"sync"

	"github.com/sunder/sunder/absint/internal/survey"
	"github.com/sunder/sunder/ir"
)

// names gives the parts of a program names that most edits leave alone. Nothing relies on that: a
// name that passes to another thing only changes the digests of those that mention it.
type names struct {
	functions map[*ir.Function]*function
	variables map[*ir.Object]*variable
	objects   []*object // by ID
	// owners has the function of each parameter, and blocks that of each block.
	owners map[*ir.Value]*function
	blocks map[*ir.Block]*function
	// anchors are by file, in the order of lines.
	anchors map[string][]*anchor
	// byName has a *function, *variable, *object, *anchor or *ir.SourceType.
	byName map[string]any
	// repeats counts the things that would have one name.
	repeats map[string]int
}

// An entity is something with a name, which an analysis may read but does not make.
type entity struct {
	name string
	// id covers the name, and brief also what is read of the thing wherever it is mentioned.
	id, brief digest
}

type function struct {
	entity
	*ir.Function
	values    []*ir.Value // by ID
	variables []*variable
	// valueNames are by ID.
	valueNames func() []string
	// component covers the names of the functions that it calls and that call it.
	component digest
	// annex is what is known of it from outside its code.
	annex []remark
	// body covers all of that, with positions relative to their anchors. lines covers where those are.
	body, lines digest
}

type variable struct {
	entity
	*ir.Object
	owner *function // nil for a global
	// isPrivate is set if only those that mention it can read it.
	isPrivate bool
}

type object struct {
	entity
	*survey.Object
	// isConfined is set for a variable on the stack to which only its own function has pointers.
	isConfined bool
}

// An anchor is the line of a function or a global. The positions up to the next one are relative to it.
type anchor struct {
	entity
	ir.Pos
	function *function // nil for a global
}

func newNames(s *survey.Survey) *names {
	n := &names{
		functions: map[*ir.Function]*function{}, variables: map[*ir.Object]*variable{}, owners: map[*ir.Value]*function{}, blocks: map[*ir.Block]*function{},
		anchors: map[string][]*anchor{}, byName: map[string]any{}, repeats: map[string]int{},
	}
	for _, g := range s.Program.Globals {
		n.addGlobal(g)
	}
	for _, f := range s.Program.Functions {
		n.addFunction(f)
	}
	for file, all := range n.anchors {
		slices.SortStableFunc(all, func(a, b *anchor) int { return cmp.Compare(a.Line, b.Line) })
		n.anchors[file] = slices.CompactFunc(all, func(a, b *anchor) bool { return a.Line == b.Line })
	}
	for _, o := range s.Objects {
		n.addObject(o)
	}
	return n
}

func (n *names) add(name string, thing any) entity {
	repeats := n.repeats[name]
	n.repeats[name]++
	name = fmt.Sprint(name, "#", repeats)
	n.byName[name] = thing
	return entity{name: name, id: digestOf([]byte(name))}
}

func (n *names) addAnchor(name string, pos ir.Pos, f *function) {
	if pos.Line != 0 {
		a := &anchor{Pos: pos, function: f}
		a.entity, n.anchors[pos.File] = n.add("line of "+name, a), append(n.anchors[pos.File], a)
	}
}

func (n *names) addGlobal(g *ir.Object) {
	v, name := &variable{Object: g}, "global "+g.Pos.File+" "+g.Name
	if g.Owner != nil {
		name += " in " + g.Owner.Symbol
	}
	if g.Name == "" && len(g.Init) > 0 {
		name += fmt.Sprintf("%x", digestOf(g.Init[0].Bytes))
	}
	if v.entity, n.variables[g] = n.add(name, v), v; g.Name != "" && g.Owner == nil {
		n.addAnchor(v.name, g.Pos, nil)
	}
}

func (n *names) addFunction(f *ir.Function) {
	fn := &function{Function: f, values: make([]*ir.Value, f.NumValues)}
	fn.entity, fn.valueNames, n.functions[f] = n.add("function "+f.Symbol, fn), sync.OnceValue(fn.nameValues), fn
	n.addAnchor(fn.name, f.Pos, fn)
	local := func(o *ir.Object) {
		if o != nil && n.variables[o] == nil {
			v := &variable{Object: o, owner: fn, isPrivate: true}
			v.entity, n.variables[o], fn.variables = n.add(o.Name+" in "+fn.name, v), v, append(fn.variables, v)
		}
	}
	for _, o := range f.Locals {
		local(o)
	}
	for _, param := range f.Params {
		n.owners[param] = fn
	}
	for _, b := range f.Blocks {
		n.blocks[b] = fn
	}
	for v := range valuesOf(f) {
		if local(v.Object); int(v.ID) < len(fn.values) {
			fn.values[v.ID] = v
		}
	}
}

func valuesOf(f *ir.Function) iter.Seq[*ir.Value] {
	return func(yield func(*ir.Value) bool) {
		for _, v := range f.Params {
			if !yield(v) {
				return
			}
		}
		for _, b := range f.Blocks {
			for _, v := range b.Instrs {
				if !yield(v) {
					return
				}
			}
		}
	}
}

// nameValues counts each value among those like it, such as the calls of one function.
func (f *function) nameValues() []string {
	type kind struct {
		op     ir.Op
		callee string
	}
	names, counts := make([]string, len(f.values)), map[kind]int{}
	for v := range valuesOf(f.Function) {
		k := kind{op: v.Op}
		if v.Op == ir.OpCall && v.Args[0].Op == ir.OpFunc {
			k.callee = v.Args[0].Func.Symbol
		}
		names[v.ID] = fmt.Sprint(k, counts[k])
		counts[k]++
	}
	return names
}

func (n *names) addObject(o *survey.Object) {
	name := fmt.Sprint("object ", o.Kind)
	switch {
	case n.variables[o.Var] != nil:
		name += n.variables[o.Var].name
	case o.Func != nil:
		name += o.Func.Symbol
	case o.Calls != nil:
		for _, call := range o.Calls {
			if f := n.ownerOf(call); f != nil {
				name += f.name + f.valueNames()[call.ID]
			}
		}
	case o.Type != nil:
		name += o.Type.Name
	}
	named := &object{Object: o}
	named.entity, n.objects = n.add(name, named), append(n.objects, named)
}

// ownerOf returns nil for a constant, and for a value that an analysis has made up.
func (n *names) ownerOf(v *ir.Value) (f *function) {
	switch {
	case v == nil:
	case v.Block != nil:
		f = n.blocks[v.Block]
	case v.Op == ir.OpParam:
		f = n.owners[v]
	}
	if f == nil || int(v.ID) >= len(f.values) || f.values[v.ID] != v {
		return nil
	}
	return f
}

// anchorOf returns nil for a position that is unknown, or above all anchors.
func (n *names) anchorOf(pos ir.Pos) *anchor {
	all := n.anchors[pos.File]
	i, _ := slices.BinarySearchFunc(all, pos.Line, func(a *anchor, line int32) int { return cmp.Or(cmp.Compare(a.Line, line), -1) })
	if i == 0 {
		return nil
	}
	return all[i-1]
}
