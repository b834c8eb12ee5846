package machine

import (
	"maps"
	"slices"

	"github.com/sunder/sunder/absint/ident"
	"github.com/sunder/sunder/absint/internal/product"
	"github.com/sunder/sunder/absint/memory"
	"github.com/sunder/sunder/ir"
)

// A Splicer cuts a Part out of the state, and puts back what a callee leaves of it.
type Splicer struct{ m *Machine }

// NewSplicer returns the Splicer of m.
func NewSplicer(m *Machine) Splicer { return Splicer{m} }

// A Part is the blocks that a callee can reach. It is run on those alone, and what it
// leaves is put back in their place, so one run serves calls from any depth of a recursion.
type Part struct {
	blocks map[memory.Base]bool
	// ties are the heap blocks in it that the callers can reach too.
	ties []memory.Tie
}

// Leavings counts the times that executions have ended the program, and have jumped out of their functions.
type Leavings struct{ Exits, Jumps int }

// Left returns the Leavings so far.
func (sp Splicer) Left() Leavings { return sp.m.left }

// LeadsToHeap reports whether a heap block can be reached from some values.
func (sp Splicer) LeadsToHeap(values []Scalar) bool {
	for b := range sp.closure(values, func(memory.Base) bool { return false }) {
		if sp.m.isStored(b, ir.Heap) && sp.m.Memory.Status(b)&memory.Live != 0 {
			return true
		}
	}
	return false
}

// closure returns the blocks that some values and roots may lead to.
func (sp Splicer) closure(values []Scalar, isRoot func(memory.Base) bool) map[memory.Base]bool {
	var work []memory.Base
	for _, x := range values {
		work = append(work, sp.m.Fresh(x).Content.Targets.Members()...)
	}
	for b := range sp.m.Memory.Bases() {
		if isRoot(b) {
			work = append(work, b)
		}
	}
	reached := map[memory.Base]bool{}
	for ; len(work) > 0; work = work[1:] {
		if b := work[0]; !reached[b] {
			reached[b] = true
			for _, c := range sp.m.Memory.Cells(b) {
				work = append(work, c.Content.Targets.Members()...)
			}
		}
	}
	return reached
}

// PartFor returns what a callee can reach from args, which are in registers of its own, in a state that is folded. It returns nil if
// more of those blocks are known outside than there are spare registers, or if a summary is.
func (sp Splicer) PartFor(args []Scalar, spare []ident.ID) *Part {
	p := &Part{blocks: sp.closure(args, func(b memory.Base) bool {
		return sp.m.isStored(b, ir.Global) || sp.m.Memory.Status(b)&memory.Escaped != 0
	})}
	var shared []memory.Base
	note := func(c memory.Content) {
		for _, b := range c.Targets.Members() {
			if p.blocks[b] && sp.m.isStored(b, ir.Heap) && sp.m.Table.Site(b).Age != memory.Gone && !slices.Contains(shared, b) {
				shared = append(shared, b)
			}
		}
	}
	callers := sp.m.Memory.Clone()
	for _, x := range args {
		callers.Bind(x.Register, memory.Plain())
	}
	for c := range callers.Bound() {
		note(c)
	}
	for b := range sp.m.Memory.Bases() {
		for _, c := range sp.m.Memory.Cells(b) {
			if !p.blocks[b] {
				note(c.Content)
			}
		}
	}
	if len(shared) > len(spare) || sp.hasViews(p.blocks) {
		return nil
	}
	for i, b := range shared {
		if sp.m.Table.Site(b).Age != memory.Recent {
			return nil
		}
		p.ties = append(p.ties, memory.Tie{Block: b, Register: spare[i]})
	}
	return p
}

// hasViews reports whether some blocks are views, whose names a callee may take over.
func (sp Splicer) hasViews(blocks map[memory.Base]bool) bool {
	for b := range blocks {
		if sp.m.outside.IsUnsized(b) {
			return true
		}
	}
	return false
}

// HasOtherVariables reports whether p has a block on the stack that outer lacks.
func (sp Splicer) HasOtherVariables(p, outer *Part) bool {
	for b := range p.blocks {
		if !outer.blocks[b] && sp.m.Table.Site(b).Age != memory.Gone && (sp.m.isStored(b, ir.Local) || sp.m.isStored(b, ir.Stack)) {
			return true
		}
	}
	return false
}

// Enter makes the state that of a part alone. Its registers are those of args, and the spare ones.
func (sp Splicer) Enter(p *Part, args []Scalar, spare []ident.ID) {
	kept := slices.Clone(spare)
	for _, x := range args {
		kept = append(kept, x.Register)
	}
	for i, register := range spare {
		if Drop(sp.m.State, register); i < len(p.ties) {
			sp.m.Set(register, sp.m.PointerTo(p.ties[i].Block))
		}
	}
	sp.m.Memory.(memory.Shaper).Restrict(kept, p.blocks, &sp.m.sub)
	sp.m.apply(nil)
}

// Resume replaces a part by exit, in which a callee has left it, and copies some registers from there.
// Relations to the numbers in the part are lost. It reports false if it cannot, and then the state is of no use.
func (sp Splicer) Resume(p *Part, exit *product.State, registers []Scalar) bool {
	exit = exit.Clone()
	var theirs memory.Sub
	if !sp.m.Memory.(memory.Shaper).Splice(p.blocks, p.ties, exit.Memory, &sp.m.sub, &theirs) {
		return false
	}
	sp.m.apply(nil)
	product.ApplySub(exit.Values, theirs, nil)
	exit.Values.Detach()
	sp.m.Trace.Absorb(exit.Trace, false)
	caller := sp.m.State
	sp.m.Switch(exit)
	blocks, segments := sp.closure(registers, func(memory.Base) bool { return true }), sp.m.Segments()
	sp.m.Switch(caller)
	for _, b := range slices.Sorted(maps.Keys(blocks)) {
		for _, c := range exit.Memory.Cells(b) {
			sp.m.Values.CopyAt(c.ID, exit.Values)
		}
		for g := range memory.NumGhosts {
			sp.m.Values.CopyAt(sp.m.Table.Ghost(b, g), exit.Values)
		}
	}
	for _, g := range segments {
		sp.m.Values.CopyAt(g.Length, exit.Values)
	}
	for _, x := range registers {
		sp.m.Memory.Bind(x.Register, exit.Memory.PointsTo(x.Register))
		sp.m.Values.CopyAt(x.Register, exit.Values)
	}
	return !sp.hasViews(blocks)
}
