// Package concurrency says where the threads and handlers of a program can see each other's work,
// and what that may be. It needs only the survey.
//
// In a program with no data race, a thread's writes reach another only where both synchronise. So the
// prover runs each as sequential code, and at those points forgets what the others may have written.
// A handler may run before any instruction, so what it writes is forgotten before each access.
package concurrency

import (
	"slices"

	"github.com/sunder/sunder/absint/internal/libc"
	"github.com/sunder/sunder/absint/internal/survey"
	"github.com/sunder/sunder/ir"
)

// Plan is the result. A program with no threads or handlers has none. Goroutines may share it.
type Plan struct {
	// Before has what others may have done by the time that an instruction runs.
	Before map[*ir.Value][]*Interference
	// AtJoin has the same for a call that waits for a thread which the prover does not run there.
	AtJoin map[*ir.Value][]*Interference
	// Threads are by the call that creates them.
	Threads map[*ir.Value]*Thread
	// Publishes has the instructions after which other threads may look at Shared.
	Publishes map[*ir.Value]bool
	// Shared is the memory that more than one thread may reach, and Parties are the functions at which threads and handlers start.
	Shared  survey.Region
	Parties []*ir.Function
	// Copied is the part of Shared to which a thread may copy bytes that are not set.
	Copied survey.Region
	// Private are the thread-local variables that only their own thread can reach.
	Private []*ir.Object
	// Strays are the accesses that may go to a thread-local variable of a thread that has ended.
	Strays map[*ir.Value]bool
	// Stacks are the variables on the stacks of threads that others may point to.
	Stacks survey.Region
	// AtEnd, if not nil, is what the destructors of thread-specific data may do.
	AtEnd *Interference
	// Untimely are the exit handlers and destructors, if a handler may exit, and so run them in any state.
	Untimely []*ir.Function
	// Dropped are the allocations whose blocks may be lost while a handler ends the program.
	Dropped []Site
	// Leaves has the instructions at which the prover must allow for a handler's leaving, since no later one stands for them.
	Leaves map[*ir.Value]libc.Leaving
}

// Interference is what some other threads or handlers may do.
type Interference struct {
	Writes, Frees survey.Region
	// Ends are the variables on their stacks whose life they may end.
	Ends survey.Region
	// Closes is set if they may close a descriptor that is not theirs alone.
	Closes bool
	// Handed are the allocations whose blocks may change hands by that, so that no one state sees them lost.
	Handed []Site
}

// Site is an instruction of a function.
type Site struct {
	Instr    *ir.Value
	Function *ir.Function
}

// Thread stands for all threads that one call creates.
type Thread struct {
	// Quiet threads synchronise with no one. Nothing sees their work before they are joined, so they may be run there.
	Quiet bool
	// Doomed is the memory that its creator may free or leave while it runs, and Stack is its own variables that others may point to.
	Doomed, Stack survey.Region
	// LosesDescriptors is set if its creator may close one while it runs.
	LosesDescriptors bool
	// RunsLaterHandlers is set if it may exit after others have registered an exit handler.
	RunsLaterHandlers bool
	// Awaited is set for a quiet thread that its creator certainly joins.
	Awaited bool

	create  Site
	body    []*ir.Function
	window  *window
	roles   role
	effects effects
	// own is what it does to others, and suffered what they do to it.
	own, suffered *Interference
}

// A planner is the work of making a Plan.
type planner struct {
	*Plan
	survey *survey.Survey
	// roots are the functions that are called from outside. The first runs once, unless repeats is set.
	roots   []*ir.Function
	repeats bool
	threads []*Thread
	// handlers are those of interrupts and signals, and destructors those of thread-specific data.
	handlers, destructors []*ir.Function
	// externalHandlers have no body, as in signal(SIGINT, exit).
	externalHandlers []*ir.Function
	leavings         Leavings

	owners    map[*ir.Value]*ir.Function
	callers   map[*ir.Function][]Site
	externals map[string][]Site // the calls of functions with no body, by symbol
	jumps     bool              // the program has a setjmp or a landing pad
	channels  bool              // it makes a pipe or the like
	locks     bool              // it has a lock or an atomic variable
	visible   survey.Region
	cache     map[*ir.Function]*effects
	// ending are the functions in which the thread that calls them may end, and cancellable those in which it may be cancelled.
	ending, cancellable map[*ir.Function]bool
}

// Study returns the plan of a program whose entries are roots, or nil. It adds what each function suffers to the survey's effects.
func Study(s *survey.Survey, roots []*ir.Function, repeats bool) (*Plan, Leavings) {
	p := &planner{survey: s, roots: roots, repeats: repeats, externals: map[string][]Site{}, callers: map[*ir.Function][]Site{}}
	p.index()
	p.findHandlers()
	p.findLeavings()
	creates := p.callsOf("pthread_create", "thrd_create")
	if len(creates)+len(p.handlers)+len(p.externalHandlers) == 0 && (!repeats || !p.locks) {
		return nil, p.leavings
	}
	p.Plan = &Plan{Before: map[*ir.Value][]*Interference{}, AtJoin: map[*ir.Value][]*Interference{},
		Threads: map[*ir.Value]*Thread{}, Publishes: map[*ir.Value]bool{}, Strays: map[*ir.Value]bool{}, Parties: slices.Clone(p.handlers)}
	p.cache, p.owners, p.visible = map[*ir.Function]*effects{}, map[*ir.Value]*ir.Function{}, s.Global()
	for _, f := range s.Functions {
		for v := range instructions(f) {
			p.owners[v] = f
		}
	}
	if len(creates) > 0 {
		p.planThreads(creates)
	}
	if repeats {
		p.planClients()
	}
	p.planHandlers()
	p.planLeaving()
	for _, points := range []map[*ir.Value][]*Interference{p.Before, p.AtJoin} {
		for v, all := range points {
			for _, i := range all {
				s.Interfere(p.owners[v], i.Writes, i.Frees)
			}
		}
	}
	return p.Plan, p.leavings
}

func (p *planner) index() {
	for _, f := range p.survey.Functions {
		for v := range instructions(f) {
			p.locks = p.locks || p.isLocking(v)
			if p.jumps = p.jumps || v.Op == ir.OpHavoc; v.Op != ir.OpCall {
				continue
			}
			for _, callee := range p.survey.Callees(v).Funcs {
				if callee.Blocks != nil {
					p.callers[callee] = append(p.callers[callee], Site{v, f})
				} else {
					name := nameOf(callee)
					p.externals[name], p.channels = append(p.externals[name], Site{v, f}), p.channels || makesChannel().MatchString(name)
				}
			}
		}
	}
}

func (p *planner) callsOf(names ...string) (calls []Site) {
	for _, name := range names {
		calls = append(calls, p.externals[name]...)
	}
	return calls
}

func instructions(f *ir.Function) func(yield func(*ir.Value) bool) {
	return func(yield func(*ir.Value) bool) {
		for _, b := range f.Blocks {
			for _, v := range b.Instrs {
				if !yield(v) {
					return
				}
			}
		}
	}
}

// below returns the functions with a body that calls of some functions may run.
func (p *planner) below(functions ...*ir.Function) (all []*ir.Function) {
	seen := map[*ir.Function]bool{}
	for _, f := range functions {
		if seen[f] || !p.survey.IsReached(f) {
			continue
		}
		for _, g := range p.survey.Below(f) {
			if !seen[g] {
				seen[g], all = true, append(all, g)
			}
		}
	}
	return all
}

// above returns some functions and all that may call them in the same thread.
func (p *planner) above(functions ...*ir.Function) map[*ir.Function]bool {
	all := map[*ir.Function]bool{}
	for work := slices.Clone(functions); len(work) > 0; work = work[1:] {
		if f := work[0]; !all[f] {
			all[f] = true
			for _, call := range p.callers[f] {
				if !p.startsOnly(call.Instr) {
					work = append(work, call.Function)
				}
			}
		}
	}
	return all
}

// startsOnly reports whether v is a create and nothing else, so that its other callees run in a new thread.
func (p *planner) startsOnly(v *ir.Value) bool {
	return v.Op == ir.OpCall && v.Args[0].Op == ir.OpFunc && v.Args[0].Func.Blocks == nil && p.roleOf(v)&creates != 0
}

// having returns the functions with an instruction of some kind.
func (p *planner) having(wanted func(*ir.Value) bool) (functions []*ir.Function) {
	for _, f := range p.survey.Functions {
		for v := range instructions(f) {
			if wanted(v) {
				functions = append(functions, f)
				break
			}
		}
	}
	return functions
}

// callsExternal reports whether v may call a function of some kind that has no body.
func (p *planner) callsExternal(v *ir.Value, wanted func(*ir.Function) bool) bool {
	return v.Op == ir.OpCall && slices.ContainsFunc(p.survey.Callees(v).Funcs, func(f *ir.Function) bool { return f.Blocks == nil && wanted(f) })
}

// codeIn returns the functions that a pointer may lead to. If it names none, that is all that unknown code may call.
func (p *planner) codeIn(pointer *survey.Pointer) (functions []*ir.Function) {
	for _, t := range pointer.Targets {
		if t.Object.Kind == survey.Code {
			functions = append(functions, t.Object.Func)
		}
	}
	if functions == nil && pointer.Has(survey.Unknown) {
		return p.survey.Callbacks
	}
	return functions
}
