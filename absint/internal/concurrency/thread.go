package concurrency

import (
	"slices"

	"github.com/sunder/sunder/absint/internal/libc"
	"github.com/sunder/sunder/absint/internal/survey"
	"github.com/sunder/sunder/ir"
)

func (p *planner) planThreads(creates []Site) {
	s := p.survey
	var passed survey.Region
	for _, create := range creates {
		args := create.Instr.Args
		if last := args[len(args)-1]; last.Type.Kind == ir.Ptr && last.Op != ir.OpNull {
			passed = passed.Union(s.Spelled(s.Of(last)).Region(survey.All))
		}
	}
	returned := s.ThreadResults().Region(survey.All)
	passed, p.Shared = passed.Union(returned), s.Reach(returned)
	p.visible = p.visible.Union(s.Reach(passed))
	p.planThreadLocals(passed)
	p.findEndings()
	atEnd := p.findDestructors()
	if len(p.destructors) > 0 {
		p.AtEnd = p.interference(atEnd)
	}
	for _, create := range creates {
		t := p.newThread(create, atEnd)
		p.threads, p.Threads[create.Instr] = append(p.threads, t), t
	}
	// Whoever joins a quiet thread passes its work on.
	joined := &effects{}
	for _, t := range p.threads {
		if t.Quiet = t.roles == 0 || p.isAlone(t); t.Quiet {
			joined.add(&t.effects)
		}
	}
	for _, t := range p.threads {
		p.relate(t, joined)
	}
	for _, f := range s.Functions {
		for v := range instructions(f) {
			p.planPoint(v, f)
		}
	}
	p.planEnds()
}

func (p *planner) findDestructors() *effects {
	atEnd := &effects{}
	for _, call := range p.callsOf("pthread_key_create", "tss_create") {
		if args := call.Instr.Args; len(args) > 2 && args[2].Op != ir.OpNull {
			for _, f := range p.codeIn(p.survey.Of(args[2])) {
				if p.destructors = append(p.destructors, f); f.Blocks == nil {
					atEnd.frees = p.survey.Exposed.Only((*survey.Object).CanBeFreed)
				}
			}
		}
	}
	atEnd.add(p.ofFunctions(p.below(p.destructors...)))
	p.Parties = append(p.Parties, slices.DeleteFunc(slices.Clone(p.destructors), func(f *ir.Function) bool { return f.Blocks == nil })...)
	return atEnd
}

func (p *planner) newThread(create Site, atEnd *effects) *Thread {
	s := p.survey
	callees := s.Callees(create.Instr)
	routines := slices.DeleteFunc(slices.Clone(callees.Funcs), func(f *ir.Function) bool { return f.Blocks == nil })
	if callees.RunsUnknown {
		routines = append(routines, s.Callbacks...)
	}
	t := &Thread{create: create, body: p.below(slices.Concat(routines, p.destructors)...), window: p.windowOf(create)}
	// With no data race, others can see the work of its exit handlers only if those synchronise.
	if handlers := p.exitHandlersOf(t); p.rolesIn(handlers...) != 0 {
		t.body = p.below(slices.Concat(t.body, handlers)...)
	}
	t.effects.add(p.ofFunctions(t.body))
	t.effects.add(atEnd)
	// A routine that is not in the program has its effects at the call.
	isForeign := callees.RunsUnknown || callees.Client || len(routines) < len(callees.Funcs)-1
	if isForeign {
		t.effects.add(p.ofInstruction(create.Instr))
	}
	if t.roles = p.rolesIn(t.body...); isForeign || len(p.externals["pthread_cancel"]) > 0 || p.givesHandleAway(create) {
		t.roles |= leaves
	}
	t.Stack = restrict(t.effects.ends, p.visible)
	p.Stacks = p.Stacks.Union(t.Stack)
	for _, f := range routines {
		if s.IsReached(f) && !slices.Contains(p.Parties, f) {
			p.Parties = append(p.Parties, f)
		}
	}
	return t
}

// givesHandleAway reports whether unknown code is given the handle of a thread, and so may join it.
func (p *planner) givesHandleAway(create Site) bool {
	handle := p.accessedBy(create.Instr)
	isHandle := func(x *ir.Value) bool {
		return x.Op == ir.OpLoad && x.Type.Size() == create.Instr.Args[0].Type.Size() && p.accessedBy(x).Meets(handle)
	}
	return handle.Meets(p.survey.Exposed) || len(p.having(func(v *ir.Value) bool {
		return p.callsExternal(v, func(f *ir.Function) bool { return libc.Lookup(f) == nil }) && slices.ContainsFunc(v.Args[1:], isHandle)
	})) > 0
}

func (p *planner) rolesIn(functions ...*ir.Function) (r role) {
	for _, f := range functions {
		for v := range instructions(f) {
			r |= p.roleOf(v)
		}
	}
	return r
}

// isAlone reports whether a thread has no one to synchronise with before it is joined.
func (p *planner) isAlone(t *Thread) bool {
	if !t.window.closed || t.roles&(creates|joins|leaves) != 0 || slices.ContainsFunc(p.threads, func(other *Thread) bool {
		return other.window.has(t.create.Instr, t.create.Function) || slices.Contains(other.body, t.create.Function)
	}) {
		return false
	}
	for v := range t.window.own {
		if p.roleOf(v)&^joins != 0 {
			return false
		}
	}
	handlers := p.below(p.handlers...)
	for f := range t.window.whole {
		if !slices.Contains(handlers, f) && p.rolesIn(f) != 0 {
			return false
		}
	}
	return true
}

// relate works out what a thread and the code in its window do to each other.
func (p *planner) relate(t *Thread, joined *effects) {
	others, creator := p.effectsOf(t.window)
	own := t.effects
	if others.joins {
		others.add(joined)
	}
	if own.joins {
		own.add(joined)
	}
	t.own = p.interference(&own)
	t.own.Handed = append(t.own.Handed, slices.DeleteFunc(p.allocationsOf(objectsOf(p.survey.ThreadResults().Region(survey.All))), func(site Site) bool {
		return !slices.Contains(t.body, site.Function)
	})...)
	t.Awaited = t.Quiet && t.window.closed
	suffered := &effects{writes: restrict(others.writes, own.touches), frees: restrict(others.frees, own.touches), closesGiven: others.closes}
	t.LosesDescriptors = creator.closes && !t.Awaited
	t.Doomed = restrict(restrict(creator.frees.Union(creator.ends), own.touches), p.visible)
	if !t.Quiet {
		t.Doomed = t.Doomed.Union(restrict(restrict(others.ends, own.touches), p.visible).Only(func(o *survey.Object) bool { return o.Held }))
	}
	if handlers := p.exitHandlersOf(t); len(handlers) > 0 {
		// A handler runs once, so it does not meet its own work.
		used := p.ofFunctions(handlers).touches
		earlier, byCreator := p.effectsOf(t.window.beforeExit)
		if earlier.joins {
			earlier.add(joined)
		}
		suffered.add(&effects{writes: restrict(earlier.writes, used), frees: restrict(earlier.frees, used)})
		t.Doomed = t.Doomed.Union(restrict(restrict(byCreator.frees.Union(byCreator.ends), used), p.visible))
		own.touches, t.RunsLaterHandlers = own.touches.Union(used), earlier.registers
	}
	t.suffered = p.interference(suffered)
	if p.Copied = p.Copied.Union(restrict(own.copies, p.visible)); !t.Quiet {
		p.Copied = p.Copied.Union(restrict(restrict(others.copies, own.touches), p.visible))
	}
	// It may hand on a block that it never accesses.
	p.Shared = p.Shared.Union(restrict(wholeOf(own.touches.Union(p.survey.Reach(own.writes))), p.visible))
}

func wholeOf(r survey.Region) survey.Region { return survey.Whole(objectsOf(r)...) }

func objectsOf(r survey.Region) []*survey.Object {
	objects := make([]*survey.Object, len(r))
	for i, part := range r {
		objects[i] = part.Object
	}
	return objects
}

func (p *planner) planPoint(v *ir.Value, f *ir.Function) {
	r := p.roleOf(v)
	if r&(acquires|releases|joins) == 0 {
		return
	}
	var loud, quiet []*Interference
	concurrent := false
	for _, t := range p.threads {
		if slices.Contains(t.body, f) {
			loud, concurrent = append(loud, t.suffered), true
		}
		switch {
		case !t.window.has(v, f):
		case t.Quiet:
			quiet = append(quiet, t.own)
		default:
			loud, concurrent = append(loud, t.own), true
		}
	}
	if concurrent && r&creates == 0 {
		p.Publishes[v] = true
	}
	if r&joins != 0 {
		p.AtJoin[v] = append(slices.Clone(loud), quiet...)
	}
	// Of a volatile or atomic read, only one that another thread may write to can synchronise.
	if r&acquires != 0 && (v.Op == ir.OpCall || v.Op == ir.OpOpaque || slices.ContainsFunc(loud, func(i *Interference) bool { return i.Writes.Meets(p.accessedBy(v)) })) {
		p.Before[v] = append(p.Before[v], loud...)
	}
}

// planThreadLocals tells apart the thread-local variables whose address may reach another thread. One block stands for
// the copies of all threads, so what it holds is forgotten before each access, and a pointer to it may dangle.
func (p *planner) planThreadLocals(passed survey.Region) {
	var loose survey.Region
	for _, g := range p.survey.Program.Globals {
		switch o := p.survey.Variable(g); {
		case !g.ThreadLocal || o == nil:
		case o.Held || o.Exposed || passed.Of(o) != nil:
			loose = loose.Union(survey.Whole(o))
		default:
			p.Private = append(p.Private, g)
		}
	}
	if len(loose) == 0 {
		return
	}
	forgotten := p.interference(&effects{writes: loose})
	for _, f := range p.survey.Functions {
		for v := range instructions(f) {
			if !p.accessedBy(v).Meets(loose) || v.Op == ir.OpOpaque {
				continue
			}
			if p.Before[v] = append(p.Before[v], forgotten); slices.ContainsFunc(pointersOf(v), func(x *ir.Value) bool {
				return !isVariable(x) && loose.Touches(p.survey.Spelled(p.survey.Of(x)), survey.All)
			}) {
				p.Strays[v] = true
			}
		}
	}
}

// pointersOf returns the operands through which v may access memory.
func pointersOf(v *ir.Value) []*ir.Value {
	if v.Op == ir.OpLoad || v.Op == ir.OpStore {
		return v.Args[:1]
	}
	return slices.DeleteFunc(slices.Clone(v.Args), func(x *ir.Value) bool { return x.Type.Kind != ir.Ptr })
}

// isVariable reports whether a pointer is a constant, or an offset from one.
func isVariable(x *ir.Value) bool {
	for x.Op == ir.OpOffset {
		x = x.Args[0]
	}
	return x.Op.IsConstant()
}

// planClients lets a client's other threads call any entry while one waits for a lock.
func (p *planner) planClients() {
	if !p.locks {
		return
	}
	own := p.survey.OwnEffects(p.survey.Functions)
	all := p.interference(&effects{writes: own.Writes, frees: own.Frees})
	// The entries are analysed for any order of calls, which judges the blocks that pass between them.
	all.Handed, p.Shared = nil, p.visible
	for _, f := range p.survey.Functions {
		for v := range instructions(f) {
			if p.isLocking(v) {
				p.Before[v] = append(p.Before[v], all)
			}
			if p.isLocking(v) || p.roleOf(v) == releases {
				p.Publishes[v] = true
			}
		}
	}
}
