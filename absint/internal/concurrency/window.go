package concurrency

import (
	"maps"
	"slices"

	"github.com/sunder/sunder/ir"
)

// A window is the code that may run between the creation of a thread and its join.
type window struct {
	// own are the instructions of the creating function, and of its callers once it has returned.
	own map[*ir.Value]bool
	// whole are the functions that those call, with the threads that they create. direct leaves those threads out.
	whole, direct map[*ir.Function]bool
	// left are the functions that may return.
	left []*ir.Function
	// closed says that the creator waits for the thread, unless the program ends first.
	closed bool
	// beforeExit is the window without the exit handlers.
	beforeExit *window
}

func (w *window) has(v *ir.Value, f *ir.Function) bool { return w.own[v] || w.whole[f] }

// A walk follows the control flow from a create.
type walk struct {
	*planner
	*window
	create Site
	// handle is the address of the thread's handle, while a join of that is known to wait for this thread.
	handle *ir.Value
	// stale is set if the create may run again, and overwrite the handle.
	stale bool
	// joined is set once a path meets the join, and outlives once one leaves the creator without.
	joined, outlives, everything bool
}

func (p *planner) windowOf(create Site) *window {
	w := p.walkFrom(create, p.handleOf(create))
	if w.handle != nil && (w.stale || w.whole[create.Function]) {
		w = p.walkFrom(create, nil)
	}
	return w.window
}

func (p *planner) walkFrom(create Site, handle *ir.Value) *walk {
	w := &walk{planner: p, create: create, handle: handle, everything: p.jumps || p.cancellable[create.Function] || p.mayEnd(p.handlers),
		window: &window{own: map[*ir.Value]bool{}, whole: map[*ir.Function]bool{}, direct: map[*ir.Function]bool{}}}
	w.after(create.Instr, successOf(create.Instr))
	w.include(p.handlers, true)
	if w.everything {
		w.include(p.survey.Functions, true)
	}
	w.beforeExit = &window{own: w.own, whole: maps.Clone(w.whole), direct: maps.Clone(w.direct), left: w.left}
	w.include(p.exitHandlers(), true)
	w.closed = w.joined && !w.outlives && !w.everything
	return w
}

// handleOf returns the variable that a create stores its handle in, if nothing else can change that.
func (p *planner) handleOf(create Site) *ir.Value {
	if len(create.Instr.Args) < 2 || create.Instr.Args[1].Op != ir.OpAddr {
		return nil
	}
	handle := create.Instr.Args[1]
	if o := p.survey.Variable(handle.Object); o == nil || o.Held || o.Exposed {
		return nil
	}
	for v := range p.owners {
		for i, x := range v.Args {
			switch {
			case x.Op != ir.OpAddr || x.Object != handle.Object || v.Op == ir.OpLoad || v == create.Instr && i == 1:
			case i != 1 || p.roleOf(v)&creates == 0 || x.Int.Equal(handle.Int):
				return nil
			}
		}
	}
	return handle
}

// successOf returns the block that follows a create if it succeeds, where a branch on its result ends its block.
func successOf(create *ir.Value) *ir.Block {
	branch := create.Block.Terminator()
	if branch.Op != ir.OpBranch {
		return nil
	}
	test := branch.Args[0]
	if test.Op != ir.OpEq && test.Op != ir.OpNe || test.Args[0] != create || test.Args[1].Op != ir.OpConst || !test.Args[1].Int.IsZero() {
		return nil
	}
	if test.Op == ir.OpEq {
		return create.Block.Succs[0]
	}
	return create.Block.Succs[1]
}

// after walks on from v. If next is not nil, it is the only block to follow v's.
func (w *walk) after(v *ir.Value, next *ir.Block) {
	type stretch struct {
		instrs []*ir.Value
		succs  []*ir.Block
	}
	first := stretch{v.Block.Instrs[slices.Index(v.Block.Instrs, v)+1:], v.Block.Succs}
	if next != nil {
		first.succs = []*ir.Block{next}
	}
	seen := map[*ir.Block]bool{}
	for work := []stretch{first}; len(work) > 0; work = work[1:] {
		if slices.ContainsFunc(work[0].instrs, w.endsAt) {
			continue
		}
		for _, b := range work[0].succs {
			if !seen[b] {
				seen[b], work = true, append(work, stretch{b.Instrs, b.Succs})
			}
		}
	}
}

// endsAt takes v into the window, and reports whether the thread is over after it.
func (w *walk) endsAt(v *ir.Value) bool {
	w.own[v], w.stale = true, w.stale || v == w.create.Instr
	f := w.owners[v]
	switch v.Op {
	case ir.OpReturn:
		w.leave(f)
	case ir.OpCall, ir.OpOpaque:
		r := w.roleOf(v)
		if r&(joins|leaves) == joins && w.handle != nil && len(v.Args) > 1 && w.isHandle(v.Args[1]) &&
			!w.callsExternal(v, func(f *ir.Function) bool { return tryingJoin().MatchString(nameOf(f)) }) {
			w.joined = true
			return true
		}
		if w.mayEndAt(v) {
			w.everything = true
		}
		if v.Op == ir.OpOpaque || w.survey.Callees(v).RunsUnknown {
			w.include(w.survey.Callbacks, true)
		}
		if v.Op == ir.OpCall {
			w.include(w.survey.Callees(v).Funcs, r&creates == 0)
		}
	}
	return false
}

func (w *walk) isHandle(x *ir.Value) bool {
	if x.Op != ir.OpLoad || !w.own[x] || x.Args[0].Op != ir.OpAddr {
		return false
	}
	return w.owners[x] == w.create.Function && x.Args[0].Object == w.handle.Object && x.Args[0].Int.Equal(w.handle.Int)
}

func (w *walk) include(functions []*ir.Function, direct bool) {
	fresh := slices.DeleteFunc(slices.Clone(functions), func(f *ir.Function) bool { return w.whole[f] && (w.direct[f] || !direct) })
	for _, f := range w.below(fresh...) {
		w.whole[f], w.direct[f] = true, w.direct[f] || direct
	}
}

// leave goes on in the callers of f.
func (w *walk) leave(f *ir.Function) {
	if slices.Contains(w.left, f) {
		return
	}
	w.left = append(w.left, f)
	if w.isOutermost(f) {
		return // the program ends
	}
	w.outlives = true
	s := w.survey
	if slices.Contains(slices.Concat(s.Entries, s.Callbacks, s.AtExit, w.handlers, s.Program.Constructors, s.Program.Destructors), f) {
		w.everything = true
		return
	}
	for _, call := range w.callers[f] {
		w.after(call.Instr, nil)
	}
}

// isOutermost reports whether the program ends when f returns.
func (p *planner) isOutermost(f *ir.Function) bool {
	return !p.repeats && f == p.roots[0] && f.Symbol == "main" && len(p.callers[f]) == 0
}

// effectsOf returns what the code of a window does, and what of that its creator does itself.
func (p *planner) effectsOf(w *window) (all, creator *effects) {
	all, creator = &effects{}, &effects{}
	var direct, spawned []*ir.Function
	for _, f := range p.survey.Functions {
		if w.direct[f] {
			direct = append(direct, f)
			continue
		} else if w.whole[f] {
			spawned = append(spawned, f)
		}
		for v := range instructions(f) {
			if w.own[v] && (v.Op != ir.OpEnd || !p.isOutermost(f) || leadsToCall(v)) {
				creator.add(p.ofInstruction(v))
			}
		}
		if slices.Contains(w.left, f) && !p.isOutermost(f) {
			creator.ends = creator.ends.Union(p.frameOf(f))
		}
	}
	creator.add(p.ofFunctions(direct))
	all.add(creator)
	all.add(p.ofFunctions(spawned))
	return all, creator
}

// leadsToCall reports whether v may be followed by a call or a loop, and so is not just part of returning.
func leadsToCall(v *ir.Value) bool {
	isCall := func(v *ir.Value) bool { return v.Op == ir.OpCall }
	var from func(instrs []*ir.Value, depth int) bool
	from = func(instrs []*ir.Value, depth int) bool {
		const farthest = 8
		return depth > farthest || slices.ContainsFunc(instrs, isCall) ||
			slices.ContainsFunc(instrs[0].Block.Succs, func(b *ir.Block) bool { return from(b.Instrs, depth+1) })
	}
	return from(v.Block.Instrs[slices.Index(v.Block.Instrs, v):], 0)
}
