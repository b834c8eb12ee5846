package concurrency

import (
	"slices"

	"github.com/sunder/sunder/absint/internal/survey"
	"github.com/sunder/sunder/ir"
)

// findHandlers collects those of interrupts and of signals.
func (p *planner) findHandlers() {
	s := p.survey
	p.handlers = slices.Clone(s.Handlers)
	add := func(pointer *survey.Pointer) {
		for _, f := range p.codeIn(pointer) {
			takesSignal := len(f.Params) == 0 || f.Params[0].Type.Kind == ir.Int
			if takesSignal && s.IsReached(f) && !slices.Contains(p.handlers, f) {
				p.handlers = append(p.handlers, f)
			} else if f.Blocks == nil {
				p.externalHandlers = append(p.externalHandlers, f)
			}
		}
	}
	for _, call := range p.callsOf("signal", "__sysv_signal", "bsd_signal", "sigset") {
		// SIG_DFL and SIG_IGN are constants.
		if args := call.Instr.Args; len(args) > 2 && (args[2].Op != ir.OpConvert || args[2].Args[0].Op != ir.OpConst) {
			add(s.Of(args[2]))
		}
	}
	for _, call := range p.callsOf("sigaction") {
		if args := call.Instr.Args; len(args) > 2 && args[2].Op != ir.OpNull {
			for _, t := range s.Spelled(s.Of(args[2])).Targets {
				add(survey.StartOf(t.Object.Holds...))
			}
		}
	}
}

// planHandlers lets each handler interrupt all code but its own.
func (p *planner) planHandlers() {
	s := p.survey
	// What is called on an entry's behalf runs beside every handler. So does a thread's routine, which its create calls.
	ordinary := slices.Concat(p.roots, s.Program.Constructors, s.Program.Destructors, s.AtExit)
	for _, f := range slices.Concat(s.Entries, s.Callbacks) {
		if !slices.Contains(p.handlers, f) {
			ordinary = append(ordinary, f)
		}
	}
	for _, h := range p.handlers {
		i := p.interference(p.ofReturning(h))
		if i.isEmpty() {
			continue
		}
		others := slices.DeleteFunc(slices.Clone(p.handlers), func(f *ir.Function) bool { return f == h })
		for _, f := range p.calledBy(slices.Concat(ordinary, others)) {
			for v := range instructions(f) {
				p.interrupt(v, i)
			}
		}
	}
}

// calledBy is below without the calls that unknown code makes.
func (p *planner) calledBy(roots []*ir.Function) (all []*ir.Function) {
	seen := map[*ir.Function]bool{}
	visit := func(functions []*ir.Function) {
		for _, f := range functions {
			if !seen[f] && p.survey.IsReached(f) {
				seen[f], all = true, append(all, f)
			}
		}
	}
	visit(roots)
	for i := 0; i < len(all); i++ {
		for v := range instructions(all[i]) {
			if v.Op == ir.OpCall {
				visit(p.survey.Callees(v).Funcs)
			}
		}
	}
	return all
}

// interrupt notes the part of a handler's work that v can notice.
func (p *planner) interrupt(v *ir.Value, i *Interference) {
	accessed := p.accessedBy(v)
	noticed := &Interference{Frees: restrict(i.Frees, accessed), Handed: i.Handed}
	noticed.Closes = i.Closes && p.callsExternal(v, func(*ir.Function) bool { return true })
	if i.Writes.Meets(accessed) {
		noticed.Writes = restrict(i.Writes, accessed)
	}
	// A volatile read yields any value as it is.
	if len(noticed.Frees)+len(noticed.Handed) > 0 || v.Op != ir.OpStore && v.Op != ir.OpFill && !v.Has(ir.Volatile) {
		if !noticed.isEmpty() {
			p.Before[v] = append(p.Before[v], noticed)
		}
	}
}

// ofReturning leaves out what a handler does on its way to ending the program.
func (p *planner) ofReturning(h *ir.Function) *effects {
	var blocks []*ir.Block
	for _, b := range h.Blocks {
		if b.Terminator().Op == ir.OpReturn || p.jumps {
			blocks = append(blocks, b)
		}
	}
	all, callees := &effects{}, []*ir.Function(nil)
	for i := 0; i < len(blocks); i++ {
		for _, pred := range blocks[i].Preds {
			if !slices.Contains(blocks, pred) {
				blocks = append(blocks, pred)
			}
		}
		for _, v := range blocks[i].Instrs {
			if all.add(p.ofInstruction(v)); v.Op == ir.OpCall {
				if callees = append(callees, p.survey.Callees(v).Funcs...); p.survey.Callees(v).RunsUnknown {
					callees = append(callees, p.survey.Callbacks...)
				}
			}
		}
	}
	all.add(p.ofFunctions(p.below(callees...)))
	return all
}
