package concurrency

import (
	"slices"

	"github.com/sunder/sunder/absint/internal/libc"
	"github.com/sunder/sunder/absint/internal/survey"
	"github.com/sunder/sunder/ir"
)

// This file is about the ways in which a thread ends, and what ends with it.

// findEndings finds where a thread may end other than at its routine's return.
func (p *planner) findEndings() {
	for size := -1; size != len(p.ending); {
		size, p.ending = len(p.ending), p.above(p.having(p.mayEndAt)...)
	}
	if len(p.externals["pthread_cancel"]) == 0 {
		return
	}
	// Only pthread_self yields a handle of the first thread.
	functions := p.survey.Functions
	if !p.repeats && len(p.callsOf("pthread_self", "thrd_current")) == 0 {
		functions = p.below(slices.Concat(p.survey.Threads, p.survey.Callbacks)...)
	}
	p.cancellable = map[*ir.Function]bool{}
	for _, f := range functions {
		p.cancellable[f] = true
	}
}

// mayEndAt reports whether the thread that runs v may end in it.
func (p *planner) mayEndAt(v *ir.Value) bool {
	if v.Op != ir.OpCall || p.startsOnly(v) {
		return v.Op == ir.OpOpaque && p.mayEnd(p.survey.Callbacks)
	}
	callees := p.survey.Callees(v)
	return p.roleOf(v)&leaves != 0 || p.mayEnd(callees.Funcs) || callees.RunsUnknown && p.mayEnd(p.survey.Callbacks)
}

func (p *planner) mayEnd(functions []*ir.Function) bool {
	return slices.ContainsFunc(functions, func(f *ir.Function) bool { return p.ending[f] })
}

func (p *planner) exitHandlers() []*ir.Function {
	return slices.Concat(p.survey.AtExit, p.survey.Program.Destructors)
}

// exitHandlersOf returns the code that a thread may run by calling exit.
func (p *planner) exitHandlersOf(t *Thread) []*ir.Function {
	// After pthread_exit they wait for all threads, which the first one accounts for.
	exits := func(f *ir.Function) bool {
		return libc.LeavingOf(f)&(libc.Exits|libc.Vanishes) != 0 && p.roleOfExternal(f)&leaves == 0
	}
	for _, f := range t.body {
		for v := range instructions(f) {
			if p.callsExternal(v, exits) {
				return p.below(p.exitHandlers()...)
			}
		}
	}
	return nil
}

// planEnds has the variables of other threads doubted anew after each wait. A summary does not pass that
// on, so it is done after each call that may wait as well.
func (p *planner) planEnds() {
	waits := func(v *ir.Value) bool { return p.roleOf(v)&(acquires|joins) != 0 }
	waiting := p.above(p.having(waits)...)
	for _, t := range p.threads {
		if t.Quiet {
			continue
		}
		own := &Interference{Ends: t.Stack.Only(func(o *survey.Object) bool { return o.Held })}
		suffered := &Interference{Ends: t.Doomed.Only((*survey.Object).IsOnStack)}
		if own.isEmpty() && suffered.isEmpty() {
			continue
		}
		creators := p.above(t.create.Function)
		for _, f := range p.survey.Functions {
			isInside := slices.Contains(t.body, f)
			for v := range instructions(f) {
				calls := func(set map[*ir.Function]bool) bool {
					return v.Op == ir.OpCall && slices.ContainsFunc(p.survey.Callees(v).Funcs, func(callee *ir.Function) bool { return set[callee] })
				}
				if !waits(v) && !calls(waiting) {
					continue
				}
				if isInside {
					p.undergoAfter(v, suffered)
				}
				if t.window.has(v, f) || calls(creators) {
					p.undergoAfter(v, own)
				}
			}
		}
	}
}

// undergoAfter puts i before the first instructions after v that may access memory.
func (p *planner) undergoAfter(v *ir.Value, i *Interference) {
	if i.isEmpty() {
		return
	}
	accesses := func(v *ir.Value) bool {
		return slices.Contains([]ir.Op{ir.OpLoad, ir.OpStore, ir.OpCopy, ir.OpFill, ir.OpCall, ir.OpOpaque}, v.Op)
	}
	seen := map[*ir.Block]bool{}
	for work := [][]*ir.Value{v.Block.Instrs[slices.Index(v.Block.Instrs, v)+1:]}; len(work) > 0; work = work[1:] {
		if at := slices.IndexFunc(work[0], accesses); at >= 0 {
			if next := work[0][at]; !slices.Contains(p.Before[next], i) {
				p.Before[next] = append(p.Before[next], i)
			}
			continue
		}
		for _, b := range work[0][0].Block.Succs {
			if !seen[b] {
				seen[b], work = true, append(work, b.Instrs)
			}
		}
	}
}
