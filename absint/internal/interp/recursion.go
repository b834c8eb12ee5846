package interp

import (
	"slices"

	"github.com/sunder/sunder/absint/ident"
	"github.com/sunder/sunder/absint/internal/flow"
	"github.com/sunder/sunder/absint/internal/machine"
	"github.com/sunder/sunder/absint/internal/product"
	"github.com/sunder/sunder/absint/memory"
	"github.com/sunder/sunder/absint/value"
	"github.com/sunder/sunder/ir"
)

// A recursion is the solving of one call of a function that calls itself on a list or tree. It tabulates what
// the function makes of each outline of the blocks that it can reach (Rinetzky, Sagiv and Yahav). The
// inner calls only look their part up, and the body is run from the outer call until the table stops growing.
type recursion struct {
	fn     *function
	caller *frame
	*ports
	outer   *machine.Part
	entries []*variant
	exits   map[*variant]*[]*variant
	failed  bool
}

// ports are the registers through which a part is passed. The spare ones take its ties.
type ports struct {
	params, results []machine.Scalar
	spare           []ident.ID
}

type portsKey struct {
	fn      *function
	nesting int
}

// maxTies is how many blocks a callee's part may share with its callers.
const maxTies = 4

// callLinked makes a call of a recursive function that works on lists or trees, and reports whether it is one.
func (f *frame) callLinked(callee *ir.Function, args, results []machine.Scalar) (outcomes []*product.State, done bool) {
	if !f.m.HasShapes() || f.entry.Kind != Start || callee.Variadic || len(args) != len(callee.Params) || !f.Config.Summaries.isRecursive(callee) ||
		f.Config.Follow != nil && *f.Config.Follow == 0 {
		return nil, false
	}
	fn := f.function(callee)
	if i := slices.IndexFunc(f.shaping.recursions, func(t *recursion) bool { return t.fn == fn }); i >= 0 {
		return f.lookUp(f.shaping.recursions[i], args, results), true
	}
	mode, isBuilder := f.firstMode(f.shaping.calls[fn]), slices.ContainsFunc(callee.Results, func(t ir.Type) bool { return t.Kind == ir.Ptr })
	if mode == summarising || f.shaping.mode != onTrial && (!f.mayUnfold() || fn.depth > 0) || !isBuilder && !f.splicer.LeadsToHeap(args) {
		return nil, false
	}
	if f.shaping.mode == onTrial {
		f.shaping.abandoned = f.shaping.abandoned || fn.depth > 0 && !f.isWorthRecursing(fn, args)
		return nil, f.shaping.abandoned
	}
	before, step := f.m.State, f.m.Step
	for ; mode < summarising; mode = f.firstMode(mode + 1) {
		f.m.Switch(before.Clone())
		succeeded := f.attempt(mode, func() bool {
			if mode == onTrial {
				outcomes = f.callFunction(callee, args, results)
				return true
			}
			outcomes, done = f.tabulate(fn, args, results)
			return done
		})
		if f.m.Step, f.top = step, f; succeeded {
			return outcomes, true
		}
		if f.shaping.calls == nil {
			f.shaping.calls = map[*function]shapeMode{}
		}
		f.shaping.calls[fn] = mode + 1
	}
	f.m.Switch(before)
	return nil, f.shaping.abandoned
}

// isCutOff reports whether the callers of f are missing from its state.
func (f *frame) isCutOff() bool {
	return slices.ContainsFunc(f.shaping.recursions, func(t *recursion) bool { return t.fn == f.fn && t.caller == f.caller })
}

func (r *run) portsOf(fn *function) *ports {
	key := portsKey{fn, len(r.shaping.recursions)}
	if p := r.shaping.ports[key]; p != nil {
		return p
	}
	p := &ports{}
	register := func(t ir.Type) machine.Scalar {
		id := r.m.Table.NewID(t)
		return machine.Scalar{Type: t, Register: id, Expr: value.Var(id)}
	}
	for _, param := range fn.Params {
		p.params = append(p.params, register(param.Type))
	}
	for _, t := range fn.Results {
		p.results = append(p.results, register(t))
	}
	for range maxTies {
		p.spare = append(p.spare, r.m.Table.NewID(r.m.PointerType()))
	}
	if r.shaping.ports == nil {
		r.shaping.ports = map[portsKey]*ports{}
	}
	r.shaping.ports[key] = p
	return p
}

func (f *frame) tabulate(fn *function, args, results []machine.Scalar) (outcomes []*product.State, done bool) {
	t := &recursion{fn: fn, caller: f, ports: f.portsOf(fn), exits: map[*variant]*[]*variant{}}
	before, step, left := f.m.State, f.m.Step, f.splicer.Left()
	f.shaping.recursions = append(f.shaping.recursions, t)
	defer func() { f.shaping.recursions = f.shaping.recursions[:len(f.shaping.recursions)-1] }()
	for {
		// What the solving has shown of the structures may fold the caller's part in a new way.
		f.m.Switch(before.Clone())
		if outcomes = f.lookUp(t, args, results); t.failed || !slices.ContainsFunc(t.entries, isStale) {
			break
		}
		if !f.solveRecursion(t) || f.stopped {
			return nil, false
		}
		f.m.Step = step
	}
	// The executions that never came back have not seen the blocks of their callers.
	if f.m.Switch(before); f.splicer.Left().Jumps > left.Jumps {
		f.m.Unwind()
	} else if f.splicer.Left().Exits > left.Exits {
		f.collector.End(machine.Exited)
	}
	return outcomes, !t.failed
}

func (s *Summaries) isRecursive(f *ir.Function) bool { return s.of[f] != nil && s.of[f].recursive }

func isStale(v *variant) bool { return v.stale }

// solveRecursion runs the body on every entry, until a pass adds nothing to any entry or exit.
func (f *frame) solveRecursion(t *recursion) bool {
	defer f.solvingLinked()()
	step := f.m.Step
	for grew := true; grew && !f.stopped; {
		grew = false
		for i := 0; i < len(t.entries); i++ {
			entry, exits := t.entries[i], t.exits[t.entries[i]]
			if t.failed || len(t.entries)+len(*exits) > foldFrom*f.budget.States || f.shaping.abandoned || entry.rounds == giveUp {
				return false
			}
			entry.nextRound()
			f.m.Switch(entry.invariant.Clone())
			f.m.Step = step
			params := make([]machine.Scalar, len(t.params))
			for k, param := range t.params {
				// Left in their registers, they would tie blocks that the body has done with.
				params[k] = f.m.Fresh(param)
				params[k].Register = 0
				f.m.Memory.Bind(param.Register, memory.Plain())
			}
			for _, s := range f.invoke(t.fn, f, params, t.results) {
				f.m.Switch(s)
				for _, param := range t.params {
					f.m.Forget(param.Register)
				}
				t.failed = !f.fold() || t.failed
				f.include(exits, s)
			}
			for _, exit := range *exits {
				if exit.stale {
					grew = true
					exit.nextRound()
				}
			}
		}
		grew = grew || slices.ContainsFunc(t.entries, isStale)
	}
	return !t.failed
}

// lookUp enters the callee's part in the table, and returns the states after the call as far as they are known.
func (f *frame) lookUp(t *recursion, args, results []machine.Scalar) (outcomes []*product.State) {
	if f.shaping.mode == onTrial {
		f.shaping.abandoned = true
		return nil
	}
	for i, param := range t.params {
		f.m.Set(param.Register, f.m.Convert(f.m.Fresh(args[i]), param.Type, true))
	}
	f.dropUnneeded(t.fn.Function)
	var part *machine.Part
	if f.mayUnfold() && !t.failed && f.fold() {
		part = f.splicer.PartFor(t.params, t.spare)
	}
	if t.outer == nil {
		t.outer = part
	}
	if part == nil || f.splicer.HasOtherVariables(part, t.outer) {
		t.failed = true
		return nil
	}
	caller := f.m.State
	f.m.Switch(caller.Clone())
	f.splicer.Enter(part, t.params, t.spare)
	f.forgetCallers()
	t.failed = !f.fold()
	entry := f.include(&t.entries, f.m.State)
	for _, param := range t.params {
		machine.Drop(caller, param.Register)
	}
	if entry == nil {
		return nil
	}
	if t.exits[entry] == nil {
		t.exits[entry] = new([]*variant)
	}
	for _, exit := range *t.exits[entry] {
		f.m.Switch(caller.Clone())
		if !f.splicer.Resume(part, exit.invariant, t.results) {
			t.failed = true
			return nil
		}
		f.passResults(t.results, results)
		for _, x := range t.results {
			f.m.Forget(x.Register)
		}
		outcomes = append(outcomes, f.m.State)
	}
	return outcomes
}

// forgetCallers drops the numbers of the calls that are under way, which would only keep an entry growing.
func (f *frame) forgetCallers() {
	for g := f; g != nil; g = g.caller {
		for _, register := range g.registers {
			if register != nil {
				f.m.Values.Forget(register.ID)
			}
		}
	}
}

// dropUnneeded forgets the pointers that are not used after the call, since each would tie a block.
// A parameter outlives its uses to tell the caller what was found, unless nobody listens.
func (f *frame) dropUnneeded(callee *ir.Function) {
	call := f.m.Check.Instr
	if !isDirectCallOf(call, callee) || call.Block == nil {
		return
	}
	for _, v := range flow.UnusedAfter(f.fn.Function, call) {
		if v.Type.Kind == ir.Ptr && f.registers[v.ID] != nil && (v.Op != ir.OpParam || f.isCutOff()) {
			f.m.Forget(f.register(v))
		}
	}
}
