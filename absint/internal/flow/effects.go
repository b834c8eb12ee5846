package flow

import (
	"slices"
	"sync"

	"github.com/sunder/sunder/ir"
)

// Facts is what is known of a whole program before it is run. Goroutines may share it.
type Facts struct {
	Program *ir.Program
	// AddressTaken lists the functions that a pointer may lead to.
	AddressTaken []*ir.Function
	// Unsized lists the globals whose size is not known.
	Unsized []*ir.Object
	// Size is the number of instructions.
	Size int

	changed   map[*ir.Object]bool
	taken     map[*ir.Function]bool
	functions map[*ir.Function]*function
	symbols   map[string]*ir.Function
}

// Effects is the globals that a function and all it calls may use.
type Effects struct {
	// Changed are the globals that it names and may write or hand on, and Read the others that it names.
	Changed, Read []*ir.Object
}

type function struct {
	own           Effects
	callees       []*ir.Function
	callsIndirect bool
	plan          func() *Plan
	all           func() *Effects
}

// NewFacts studies p.
func NewFacts(p *ir.Program) *Facts {
	facts := &Facts{Program: p, changed: map[*ir.Object]bool{}, taken: map[*ir.Function]bool{}, functions: map[*ir.Function]*function{}}
	for _, g := range p.Globals {
		if g.Size == ir.UnknownSize {
			facts.Unsized = append(facts.Unsized, g)
		}
		for _, d := range g.Init {
			if d.Value != nil {
				facts.noteOperand(&function{}, d.Value, false)
			}
		}
	}
	facts.symbols = make(map[string]*ir.Function, len(p.Functions))
	for _, f := range p.Functions {
		fn := &function{}
		facts.symbols[f.Symbol] = f
		// A function with no body may call back what it is given.
		fn.callsIndirect = f.Blocks == nil && slices.ContainsFunc(f.Params, func(v *ir.Value) bool { return v.Type.Kind == ir.Ptr })
		fn.plan = sync.OnceValue(func() *Plan { return NewPlan(f) })
		fn.all = sync.OnceValue(func() *Effects { return facts.closure(f) })
		for _, b := range f.Blocks {
			facts.Size += len(b.Instrs)
			for _, v := range b.Instrs {
				facts.noteInstr(fn, v)
			}
		}
		facts.functions[f] = fn
	}
	return facts
}

func (facts *Facts) noteInstr(fn *function, v *ir.Value) {
	fn.callsIndirect = fn.callsIndirect || v.Op == ir.OpCall && v.Args[0].Op != ir.OpFunc
	for i, arg := range v.Args {
		switch {
		case v.Op == ir.OpCall && i == 0 && arg.Op == ir.OpFunc:
			fn.callees = append(fn.callees, arg.Func)
		case v.Op == ir.OpOffset && i == 0 && Root(v).Op.IsConstant():
			// The uses of v decide.
		default:
			onlyRead := v.Op == ir.OpLoad || v.Op == ir.OpCopy && i == 1 || v.Op.IsComparison()
			facts.noteOperand(fn, Root(arg), onlyRead)
		}
	}
}

func (facts *Facts) noteOperand(fn *function, v *ir.Value, onlyRead bool) {
	switch {
	case v.Op == ir.OpFunc:
		// Whoever is given the address may call it.
		fn.callees = append(fn.callees, v.Func)
		if !facts.taken[v.Func] {
			facts.taken[v.Func] = true
			facts.AddressTaken = append(facts.AddressTaken, v.Func)
		}
	case v.Op == ir.OpArbitrary && v.Block == nil:
		for _, arg := range v.Args {
			facts.noteOperand(fn, arg, false)
		}
	case v.Op != ir.OpAddr || v.Object.Storage != ir.Global:
	case !onlyRead && !v.Object.ReadOnly:
		facts.changed[v.Object] = true
		fn.own.Changed = append(fn.own.Changed, v.Object)
	case !v.Object.ReadOnly || slices.ContainsFunc(v.Object.Init, func(d ir.Datum) bool { return d.Value != nil }):
		fn.own.Read = append(fn.own.Read, v.Object)
	}
}

func (facts *Facts) closure(roots ...*ir.Function) *Effects {
	all := &Effects{}
	seen, changed, read := map[*ir.Function]bool{}, map[*ir.Object]bool{}, map[*ir.Object]bool{}
	work, indirect := slices.Clone(roots), false
	for len(work) > 0 {
		f := work[len(work)-1]
		if work = work[:len(work)-1]; seen[f] {
			continue
		}
		seen[f] = true
		fn := facts.functions[f]
		all.Changed, all.Read = appendNew(all.Changed, changed, fn.own.Changed), appendNew(all.Read, read, fn.own.Read)
		work = append(work, fn.callees...)
		if fn.callsIndirect && !indirect {
			work, indirect = append(work, facts.AddressTaken...), true
		}
	}
	all.Read = slices.DeleteFunc(all.Read, func(o *ir.Object) bool { return changed[o] })
	return all
}

func appendNew(list []*ir.Object, listed map[*ir.Object]bool, more []*ir.Object) []*ir.Object {
	for _, o := range more {
		if !listed[o] {
			listed[o] = true
			list = append(list, o)
		}
	}
	return list
}

// Symbol returns the function that the program defines or declares under a name, or nil.
func (facts *Facts) Symbol(name string) *ir.Function { return facts.symbols[name] }

// Plan returns the plan of f, which has a body.
func (facts *Facts) Plan(f *ir.Function) *Plan { return facts.functions[f].plan() }

// Effects returns what a call of f may do.
func (facts *Facts) Effects(f *ir.Function) *Effects { return facts.functions[f].all() }

// MayChange reports whether the program may ever write to a global.
func (facts *Facts) MayChange(o *ir.Object) bool { return facts.changed[o] }

// IsCheck reports whether v is an operation that can go wrong.
func IsCheck(v *ir.Value) bool {
	switch v.Op {
	case ir.OpLoad, ir.OpStore, ir.OpFill, ir.OpRead, ir.OpIndex, ir.OpAssert, ir.OpFault:
		return true
	case ir.OpCopy:
		return len(v.Args) > 2
	case ir.OpAdd, ir.OpSub, ir.OpMul:
		return v.Has(ir.NoOverflow) && v.Type.Bits != 0
	case ir.OpDiv, ir.OpRem, ir.OpShl, ir.OpShr:
		return v.Type.Kind == ir.Int
	case ir.OpCall:
		return v.Args[0].Op != ir.OpFunc || v.Args[0].Func.Blocks == nil
	}
	return false
}
