package interp

import (
	"fmt"
	"slices"

	"github.com/sunder/sunder/absint/check"
	"github.com/sunder/sunder/absint/internal/libc"
	"github.com/sunder/sunder/absint/internal/machine"
	"github.com/sunder/sunder/absint/internal/product"
	"github.com/sunder/sunder/absint/internal/verdict"
	"github.com/sunder/sunder/absint/memory"
	"github.com/sunder/sunder/ir"
)

// callFrom executes a call instruction, and returns the states that come back.
func (f *frame) callFrom(v *ir.Value) []*product.State {
	args := make([]machine.Scalar, len(v.Args)-1)
	for i := range args {
		args[i] = f.blameNull(f.operand(v, i+1), "null is passed here")
	}
	var results []machine.Scalar
	if v.Type.Kind != ir.Void {
		results = []machine.Scalar{f.prepare(v)}
	}
	if v.Extra != nil && len(v.Results) > 1 {
		results = append(results, make([]machine.Scalar, len(v.Results)-1)...)
		for _, next := range v.Block.Instrs {
			if next.Op == ir.OpResult && next.Args[0] == v {
				results[next.Int.Uint64()] = f.prepare(next)
			}
		}
	}
	f.fuzzy[v.ID] = slices.ContainsFunc(v.Args, f.isFuzzy)
	if callee := v.Args[0]; callee.Op == ir.OpFunc {
		return f.callFunction(callee.Func, args, results)
	}
	return f.callPointer(f.operand(v, 0), args, results)
}

// callPointer calls each function that p may point to.
func (f *frame) callPointer(p machine.Scalar, args, results []machine.Scalar) []*product.State {
	callees, unknown := f.Callees(p)
	f.Finish()
	var outcomes []*product.State
	step := f.Step
	for i, callee := range callees {
		resume := func() {}
		if i < len(callees)-1 || unknown {
			resume = f.Fork()
		}
		if len(callees) > 1 || unknown {
			f.Guess = f.Guess.Extend()
		}
		f.Narrow(p, f.PointerTo(f.Table.AddrOf(memory.Site{Func: callee})).Content)
		outcomes = append(outcomes, f.callFunction(callee, args, results)...)
		resume()
		f.Step = step
	}
	if unknown {
		f.fuzzy[f.Check.Instr.ID] = true
		f.callAnything(args)
		outcomes = append(outcomes, f.yieldAnything(results, "the pointer comes from a call whose target is not known")...)
	}
	return outcomes
}

func (f *frame) callFunction(callee *ir.Function, args, results []machine.Scalar) []*product.State {
	if callee.Blocks == nil {
		return f.callExternal(callee, args, results)
	}
	f.checkSignature(callee, args, results)
	fn := f.function(callee)
	// A function so small costs less to run than to give up on.
	const tiny = 24
	isLeaf := fn.plan.Size <= tiny && !fn.plan.HasCalls && !fn.plan.HasLoops
	if fn.depth > 0 && !f.isWorthRecursing(fn, args) || f.paceOf(fn) == apart && !isLeaf {
		f.fuzzy[f.Check.Instr.ID] = true
		return f.callApart(callee, args, results)
	}
	return f.invoke(fn, f, args, results)
}

func (f *frame) callExternal(callee *ir.Function, args, results []machine.Scalar) []*product.State {
	model := libc.Lookup(callee)
	if model == nil {
		f.Rely("unknown-function", callee.Name, fmt.Sprintf("'%s' has no body or model: it may change whatever its arguments reach, "+
			"and is assumed to do nothing else, to free nothing and to be free of faults.", callee.Name))
		f.Finish()
		if f.Unknown(args...); callee.NoReturn {
			return nil
		}
		return f.yieldAnything(results, "the pointer comes from '"+callee.Name+"', which has no body or model")
	}
	var result machine.Scalar
	for i, x := range results {
		if i == 0 {
			result = x
		} else if x.Register != 0 {
			f.Set(x.Register, f.Arbitrary(x.Type, "the pointer comes from this call"))
		}
	}
	f.Callee = libc.SourceName(callee.Name)
	return libc.Execute(f.Machine, f, model, args, result)
}

func (r *run) yieldAnything(results []machine.Scalar, why string) []*product.State {
	for _, x := range results {
		if x.Register != 0 {
			r.Set(x.Register, r.Arbitrary(x.Type, why))
		}
	}
	if r.IsBottom() {
		return nil
	}
	return []*product.State{r.State}
}

func (f *frame) checkSignature(callee *ir.Function, args, results []machine.Scalar) {
	clash := func(a, b ir.Type) bool {
		return a.Kind != ir.Void && ((a.Kind == ir.Float) != (b.Kind == ir.Float) || (a.Kind == ir.Ptr || b.Kind == ir.Ptr) && a.Bits != b.Bits)
	}
	var problem string
	for i, param := range callee.Params {
		if i >= len(args) {
			problem = fmt.Sprintf("passes %d arguments, and it takes %d", len(args), len(callee.Params))
		} else if clash(args[i].Type, param.Type) {
			problem = fmt.Sprintf("passes argument %d with another type than it takes", i+1)
		}
	}
	for i, t := range callee.Results {
		if i < len(results) && clash(results[i].Type, t) {
			problem = "expects another type than it returns"
		}
	}
	if problem != "" {
		f.Fail(check.InvalidCall, verdict.Evident, machine.Say("the call to '"+callee.Name+"' "+problem))
	}
}

// isWorthRecursing reports whether a recursive call has a known argument that the last call did not have.
func (f *frame) isWorthRecursing(fn *function, args []machine.Scalar) bool {
	if fn.depth >= f.budget.Depth || f.paceOf(fn) >= hurried {
		return false
	}
	last := f
	for last.fn != fn {
		last = last.caller
	}
	return fn.depth == 1 && f.entry.Kind == Start || f.signatureOf(args) != last.signature
}

// signatureOf hashes what is known exactly of the arguments.
func (r *run) signatureOf(args []machine.Scalar) uint64 {
	var h uint64
	for _, x := range args {
		h = mix(h, 0)
		if b, only := x.Content.Targets.Only(); only && r.Table.Site(b).Context == 0 || only && r.Table.Site(b).Object.Storage == ir.Heap {
			h = mix(h, uint64(b))
		}
		if x.Content.HasNumber(x.Type) && x.Type.Kind != ir.Float && x.Type.Kind != ir.String {
			if n, single := r.Range(x.Expr).Singleton(); single {
				h = mix(h, n.Uint64()+1)
			}
		}
	}
	return h
}

// invoke runs the body of fn on the machine's state. The results go to the registers of results.
func (r *run) invoke(fn *function, caller *frame, args, results []machine.Scalar) []*product.State {
	step, path := r.Step, r.Path
	f := &frame{run: r, activation: r.activate(fn), fn: fn, caller: caller, context: r.Context, guess: r.Guess, pace: min(r.paceOf(fn), hurried)}
	if caller != nil {
		f.call = r.Check.Instr
		r.Path = mix(mix(path, uint64(f.call.ID)), uint64(caller.fn.index))
	}
	if fn.plan.HasCalls {
		f.signature = r.signatureOf(args)
	}
	fn.depth++
	f.bind(args)
	var outcomes []*product.State
	if f.isMemoised() {
		outcomes = f.runMemoised()
	} else {
		f.context = r.contextOf(f, false)
		outcomes = f.runBody()
	}
	fn.depth--
	for _, s := range outcomes {
		r.Switch(s)
		r.Step = step
		f.deliver(args, results)
		r.collect()
	}
	r.top, r.Step, r.Path = caller, step, path
	return outcomes
}

func (r *run) contextOf(f *frame, shared bool) *verdict.Context {
	if f.caller == nil {
		return f.context
	}
	key := verdict.Context{Parent: f.context, Call: f.call, Callee: f.fn.Function, Shared: shared || f.context.Shared}
	c := r.contexts[key]
	if c == nil {
		c = new(key)
		r.contexts[key] = c
	}
	return c
}

func (f *frame) bind(args []machine.Scalar) {
	for i, param := range f.fn.Params {
		f.fuzzy[param.ID] = f.entry.Kind == Apart || f.caller != nil && (i+1 >= len(f.call.Args) || f.caller.isFuzzy(f.call.Args[i+1]))
		if i < len(args) {
			f.set(param, f.Convert(args[i], param.Type, true))
		} else {
			f.setArbitrary(param, "the argument is missing in this call")
		}
	}
	if f.fn.Variadic && f.caller != nil {
		if f.fn.varargs == nil {
			f.fn.varargs = &ir.Object{Name: "...", Pos: f.fn.Pos, Storage: ir.Local, Size: ir.UnknownSize}
		}
		f.PackArguments(f.baseOf(f.fn.varargs), args[min(len(args), len(f.fn.Params)):])
	}
}

func (f *frame) runBody() []*product.State {
	for _, local := range f.fn.Locals {
		if !local.Scoped {
			f.Declare(f.baseOf(local))
		}
	}
	if f.Config.Observe != nil && f.fn.watched == nil {
		f.fn.watched = f.watch(f.fn)
	}
	end := len(f.fn.plan.Blocks)
	f.pending = make([]group, end+1)
	f.flow(0, f.State)
	f.runBlocks(0, end)
	return f.pending[end].take()
}

func (f *frame) returnFrom(position int, v *ir.Value, e *edge) {
	if f.fn.watched != nil {
		f.observeReturn(v)
	}
	if f.caller != nil && (f.Guess != f.guess || slices.ContainsFunc(v.Args, f.isFuzzy)) {
		f.caller.fuzzy[f.call.ID] = true
	}
	for i, result := range f.results {
		f.Set(result.Register, f.blameNull(f.Convert(f.operand(v, i), result.Type, true), "null is returned here"))
	}
	if e.dead == nil {
		// deliver still needs the parameters that tell the caller something.
		e.dead = []*ir.Value{}
		for _, dead := range f.fn.plan.DeadOnEdge(position, e.to) {
			if dead.Op != ir.OpParam {
				e.dead = append(e.dead, dead)
			}
		}
	}
	f.dropDead(position, e)
	for _, local := range f.fn.Locals {
		f.Retire(f.baseOf(local))
	}
	for _, site := range f.dynamic {
		f.retireDynamic(site)
	}
	if f.fn.varargs != nil {
		f.Retire(f.baseOf(f.fn.varargs))
	}
	f.flow(e.to, f.State)
}

// deliver moves the results to the caller, with what the callee found out about its pointers being null.
func (f *frame) deliver(args, results []machine.Scalar) {
	for i, param := range f.fn.Params {
		if i < len(args) && args[i].Register != 0 && args[i].Type == param.Type && f.fn.plan.Reports(param) {
			arg, tested := f.Fresh(args[i]), f.scalar(param)
			arg.Root = 0
			switch {
			case !tested.Content.Has(memory.Nullish) && arg.Content.Has(memory.Nullish):
				f.Narrow(arg, tested.Content)
			case f.IsNull(tested) && !arg.Content.Has(memory.Tacit|memory.Unknown):
				f.AssumeNull(arg, true)
			}
		}
		machine.Drop(f.State, f.register(param))
	}
	for i, x := range results {
		switch {
		case x.Register == 0:
		case i < len(f.results):
			f.Set(x.Register, f.Convert(f.Fresh(f.results[i]), x.Type, true))
		default:
			f.Set(x.Register, f.Arbitrary(x.Type, "the function that is called here returns nothing"))
		}
	}
	for _, x := range f.results {
		machine.Drop(f.State, x.Register)
	}
}

// A collection is when unreachable blocks were last looked for, and what that cost.
type collection struct{ at, cost int64 }

// collect looks for lost blocks when a call returns, as often as keeps the cost a small share of the whole.
func (r *run) collect() {
	const share = 8
	if r.HasHeap() && !r.footprint.isRecording() && !r.IsBottom() && r.steps-r.collected.at >= share*(r.collected.cost-8) {
		r.collected = collection{r.steps, int64(r.Collect())}
	}
}
