package concurrency

import (
	"slices"

	"github.com/sunder/sunder/absint/internal/libc"
	"github.com/sunder/sunder/ir"
)

// Leavings says how control may leave at a call that does not name the function that does it.
type Leavings struct {
	// Callbacks is how those may leave that unknown code calls. The Plan has the handlers.
	Callbacks libc.Leaving
	// Vanishing is how unknown code that does not return may leave.
	Vanishing libc.Leaving
}

func (p *planner) findLeavings() {
	callbacks := slices.DeleteFunc(slices.Clone(p.survey.Callbacks), func(f *ir.Function) bool { return slices.Contains(p.handlers, f) })
	// A client, or unknown code that calls back, may have a setjmp of its own.
	if p.leavings.Vanishing = libc.Exits; p.jumps || p.repeats || slices.ContainsFunc(callbacks, p.survey.IsReached) {
		p.leavings.Vanishing |= libc.Jumps
	}
	p.leavings.Callbacks = p.leavingOf(slices.Concat(callbacks, p.calledBy(callbacks)))
}

// leavingOf leaves out the functions with a body that some functions call.
func (p *planner) leavingOf(functions []*ir.Function) (all libc.Leaving) {
	add := func(f *ir.Function) {
		if f.Blocks == nil {
			all |= libc.LeavingOf(f)
		}
	}
	for _, f := range functions {
		add(f)
		for v := range instructions(f) {
			if v.Op == ir.OpCall {
				for _, callee := range p.survey.Callees(v).Funcs {
					add(callee)
				}
			}
		}
	}
	if all&libc.Vanishes != 0 {
		all |= p.leavings.Vanishing
	}
	return all
}

// planLeaving is for the handlers that do not come back to the code that they interrupt.
func (p *planner) planLeaving() {
	s := p.survey
	var ending []*ir.Function
	all := p.leavingOf(p.externalHandlers)
	for _, h := range p.handlers {
		body := p.below(h)
		how := p.leavingOf(body)
		if all |= how; how&(libc.Exits|libc.Quits) != 0 {
			ending = append(ending, body...)
		}
	}
	if all&libc.Exits != 0 {
		p.Untimely = slices.DeleteFunc(p.exitHandlers(), func(f *ir.Function) bool { return !s.IsReached(f) })
		ending = append(ending, p.below(p.Untimely...)...)
	}
	p.Dropped = p.droppedBy(p.ofFunctions(ending))
	p.Leaves = map[*ir.Value]libc.Leaving{}
	if all&(libc.Exits|libc.Quits) != 0 {
		p.planEndlessLoops()
	}
	if all&libc.Jumps != 0 {
		p.planJumps()
	}
}

// droppedBy returns the allocations whose blocks may lose a reference by e.
func (p *planner) droppedBy(e *effects) []Site {
	return p.interference(&effects{writes: e.writes.Union(wholeOf(e.frees))}).Handed
}

// planJumps finds where a jump out of a handler may see a state of memory for the last time.
func (p *planner) planJumps() {
	s := p.survey
	// A jump needs a running function to land in. Unless that is outside the program, it has a setjmp.
	var landings []*ir.Function
	for _, f := range s.Functions {
		isOuter := !p.jumps || p.repeats || slices.Contains(s.Callbacks, f)
		for v := range instructions(f) {
			if isOuter || v.Op == ir.OpHavoc {
				landings = append(landings, f)
				break
			}
		}
	}
	for _, f := range p.below(landings...) {
		for v := range instructions(f) {
			if slices.Contains([]ir.Op{ir.OpCall, ir.OpOpaque, ir.OpStore, ir.OpCopy, ir.OpFill, ir.OpReturn}, v.Op) || v.Op.IsTerminator() && goesBack(v.Block) {
				p.Leaves[v] |= libc.Jumps
			}
		}
	}
}

// planEndlessLoops has the blocks judged where only a handler can end the program.
func (p *planner) planEndlessLoops() {
	for _, f := range p.survey.Functions {
		work := slices.DeleteFunc(slices.Clone(f.Blocks), func(b *ir.Block) bool { return len(b.Succs) > 0 })
		ends := map[*ir.Block]bool{}
		for ; len(work) > 0; work = work[1:] {
			if b := work[0]; !ends[b] {
				ends[b], work = true, append(work, b.Preds...)
			}
		}
		for _, b := range f.Blocks {
			if !ends[b] && goesBack(b) {
				p.Leaves[b.Terminator()] |= libc.Quits
			}
		}
	}
}

// goesBack holds of at least one block of every loop.
func goesBack(b *ir.Block) bool {
	return slices.ContainsFunc(b.Succs, func(next *ir.Block) bool { return next.Index <= b.Index })
}
