package interp

import (
	"fmt"
	"slices"

	"github.com/sunder/sunder/absint/check"
	"github.com/sunder/sunder/absint/internal/libc"
	"github.com/sunder/sunder/absint/internal/machine"
	"github.com/sunder/sunder/absint/internal/product"
	"github.com/sunder/sunder/absint/internal/survey"
	"github.com/sunder/sunder/absint/internal/verdict"
	"github.com/sunder/sunder/absint/memory"
	"github.com/sunder/sunder/ir"
)

// callFrom executes a call instruction, and returns the states that come back.
func (f *frame) callFrom(v *ir.Value) []*product.State {
	for i := range v.Args {
		f.refocusOperand(v, i)
	}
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
	if callee := v.Args[0]; callee.Op == ir.OpFunc {
		return f.callFunction(callee.Func, args, results)
	}
	return f.callPointer(f.operand(v, 0), args, results)
}

// callPointer calls each function that p may point to.
func (f *frame) callPointer(p machine.Scalar, args, results []machine.Scalar) []*product.State {
	to, exact := f.calleesOf(p)
	f.m.Finish()
	var outcomes []*product.State
	step, others := f.m.Step, to.Unknown || to.Client
	for i, callee := range to.Funcs {
		resume := func() {}
		if i < len(to.Funcs)-1 || others {
			resume = f.m.Fork()
		}
		if exact {
			f.m.Narrow(p, f.m.PointerTo(f.m.Table.AddrOf(memory.Site{Func: callee})).Content)
		}
		outcomes = append(outcomes, f.callFunction(callee, args, results)...)
		resume()
		f.m.Step = step
	}
	if !others {
		return outcomes
	}
	if to.Client {
		f.callClient(args)
	}
	if to.Unknown {
		f.callAnything(args)
	}
	f.yieldAnything(results, "the pointer comes from a call whose target is not known")
	if v := f.m.Check.Instr; len(results) > 0 && results[0].Register == f.register(v) && !f.m.IsBottom() {
		f.m.Name(results[0].Register, v, "")
	}
	if f.m.IsBottom() {
		return outcomes
	}
	return append(outcomes, f.m.State)
}

// calleesOf checks a call through p. The state knows them exactly unless the survey had to say.
func (f *frame) calleesOf(p machine.Scalar) (to survey.Callees, exact bool) {
	surveyed := f.Config.Survey.Callees(f.m.Check.Instr)
	rest, to := f.dispatcher.ViewCallees(p)
	if exact = rest.Content == p.Content; !exact {
		if f.m.AssumeNull(p, false); f.m.IsBottom() {
			return survey.Callees{}, false
		}
	}
	if to.Hook {
		f.m.Rely("replaceable-allocators", "", "An allocator that a client puts in the place of the library's default is assumed to behave as that does.")
	}
	if !exact && rest.Content.Targets == nil && !rest.Content.Has(memory.Null|memory.Unknown) {
		return to, false
	}
	known, unknown := f.dispatcher.Callees(rest)
	if unknown {
		known, exact = append(known, surveyed.Funcs...), false
		to.Client, to.Unknown = to.Client || surveyed.Client, to.Unknown || surveyed.Unknown || surveyed.RunsUnknown
	}
	for _, callee := range known {
		// The survey may know better, and what a model calls back is not the model.
		possible := callee.Blocks == nil || f.Config.Survey.IsReached(callee) && slices.Contains(f.Config.Survey.Calls(f.fn.Function), callee)
		if !possible {
			f.m.RelyOnSurvey()
		} else if !isDirectCallOf(f.m.Check.Instr, callee) && !slices.Contains(to.Funcs, callee) {
			to.Funcs = append(to.Funcs, callee)
		}
	}
	return to, exact
}

func isDirectCallOf(call *ir.Value, f *ir.Function) bool {
	return call.Args[0].Op == ir.OpFunc && call.Args[0].Func == f
}

func (f *frame) callFunction(callee *ir.Function, args, results []machine.Scalar) []*product.State {
	if callee.Blocks == nil {
		return f.callExternal(callee, args, results)
	}
	f.checkSignature(callee, args, results)
	if outcomes, done := f.callLinked(callee, args, results); done {
		return outcomes
	}
	if fn := f.function(callee); f.follows(fn, args) {
		return f.invoke(fn, f, args, results)
	}
	return f.applySummary(callee, args, results, f.depth)
}

func (f *frame) callExternal(callee *ir.Function, args, results []machine.Scalar) []*product.State {
	model := libc.Lookup(callee)
	if model == nil {
		f.m.Rely("unknown-function", callee.Name, fmt.Sprintf("'%s' has no body or model: it may change whatever its arguments reach, "+
			"and is assumed to do nothing else, to free nothing and to be free of faults.", callee.Name))
		f.m.Finish()
		if f.Unknown(args...); callee.NoReturn {
			f.mayLeave(f.Config.leavings.Vanishing)
			return nil
		}
		return f.yieldAnything(results, "the pointer comes from '"+callee.Name+"', which has no body or model")
	}
	var result machine.Scalar
	for i, x := range results {
		if i == 0 {
			result = x
		} else if x.Register != 0 {
			f.m.Set(x.Register, f.m.Arbitrary(x.Type, "the pointer comes from this call"))
		}
	}
	f.m.Callee = libc.SourceName(callee.Name)
	if callee.NoReturn && libc.LeavingOf(callee) == libc.Vanishes {
		// Its model is made of its attributes, and only stops.
		f.m.Probe(func() { f.Unknown(args...); f.mayLeave(f.Config.leavings.Vanishing) })
	}
	return libc.Execute(f.m, f, model, args, result)
}

func (r *run) yieldAnything(results []machine.Scalar, why string) []*product.State {
	for _, x := range results {
		if x.Register != 0 {
			r.m.Set(x.Register, r.m.Arbitrary(x.Type, why))
		}
	}
	if r.m.IsBottom() {
		return nil
	}
	return []*product.State{r.m.State}
}

func (f *frame) checkSignature(callee *ir.Function, args, results []machine.Scalar) {
	clash := func(a, b ir.Type) bool {
		return a.Kind != ir.Void && ((a.Kind == ir.Float) != (b.Kind == ir.Float) || (a.Kind == ir.Ptr || b.Kind == ir.Ptr) && a.Bits != b.Bits ||
			// The bits that one side does not write are not the ones that the other would extend to.
			a.Bits != b.Bits && max(a.Bits, b.Bits) > f.Facts.Program.IntBits)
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
	// The result of a callback goes to the library's model, not to the call instruction.
	if v := f.m.Check.Instr; len(results) > 0 && len(callee.Results) == 0 && results[0].Register == f.register(v) && machine.UsesVoidResult(f.fn.Function, v, callee) {
		problem = "uses a result, and it returns none"
	}
	if problem != "" {
		f.m.Fail(check.InvalidCall, verdict.Evident, machine.Say("the call to '"+callee.Name+"' "+problem))
	}
}

// isWorthRecursing reports whether a recursive call has a known argument that the last call did not have.
func (f *frame) isWorthRecursing(fn *function, args []machine.Scalar) bool {
	if fn.depth >= f.budget.Depth {
		return false
	}
	last := f
	for last != nil && last.fn != fn {
		last = last.caller
	}
	if last == nil {
		return false
	}
	return fn.depth == 1 && f.entry.Kind == Start || f.signatureOf(args) != last.signature
}

// signatureOf hashes what is known exactly of the arguments.
func (r *run) signatureOf(args []machine.Scalar) uint64 {
	var h uint64
	for _, x := range args {
		h = mix(h, 0)
		if b, only := x.Content.Targets.Only(); only && r.m.Table.Site(b).Context == 0 || only && r.m.Table.Site(b).Object.Storage == ir.Heap {
			h = mix(h, uint64(b))
		}
		if x.Content.HasNumber(x.Type) && x.Type.Kind != ir.Float && x.Type.Kind != ir.String {
			if n, single := r.m.Range(x.Expr).Singleton(); single {
				h = mix(h, n.Uint64()+1)
			}
		}
	}
	return h
}

// invoke runs the body of fn on the machine's state. The results go to the registers of results.
func (r *run) invoke(fn *function, caller *frame, args, results []machine.Scalar) []*product.State {
	step, path := r.m.Step, r.m.Path
	f := &frame{run: r, activation: r.activate(fn), fn: fn, caller: caller, context: r.m.Context, hurried: r.isSpent()}
	if caller != nil {
		f.call = r.m.Check.Instr
		r.m.Path = mix(mix(path, uint64(f.call.ID)), uint64(caller.fn.index))
	}
	if fn.plan.HasCalls {
		f.signature = r.signatureOf(args)
	}
	fn.depth++
	f.bind(args)
	ended := r.m.Trace.Ended
	f.context = r.contextOf(f)
	outcomes := f.runBody()
	fn.depth--
	for _, s := range outcomes {
		r.m.Switch(s)
		r.m.Step = step
		f.deliver(args, results)
		if caller != nil && !ended.Covers(s.Trace.Ended) {
			s.Trace.Ended = ended.Union(s.Trace.Ended.Only(func(o *survey.Object) bool { return r.Config.Survey.IsVisible(o, fn.Function) }))
		}
		r.collect()
	}
	r.top, r.m.Step, r.m.Path = caller, step, path
	return outcomes
}

func (r *run) contextOf(f *frame) *verdict.Context {
	if f.caller == nil {
		return f.context
	}
	return r.contextIn(f.context, f.call, f.fn.Function)
}

// contextIn returns the context of a call that is made in another. With no other, it stands for all calls of the callee.
func (r *run) contextIn(outer *verdict.Context, call *ir.Value, callee *ir.Function) *verdict.Context {
	key := verdict.Context{Parent: outer, Call: call, Callee: callee, Shared: outer == nil}
	c := r.contexts[key]
	if c == nil {
		c = new(key)
		r.contexts[key] = c
	}
	return c
}

func (f *frame) bind(args []machine.Scalar) {
	for i, param := range f.fn.Params {
		if i < len(args) {
			f.set(param, f.m.Convert(args[i], param.Type, true))
		} else {
			f.setArbitrary(param, "the argument is missing in this call")
		}
	}
	if f.fn.Variadic && f.caller != nil {
		if f.fn.varargs == nil {
			f.fn.varargs = f.dispatcher.Arguments(f.fn.Function)
		}
		f.dispatcher.PackArguments(f.baseOf(f.fn.varargs), args[min(len(args), len(f.fn.Params)):])
	}
}

func (f *frame) runBody() []*product.State {
	for _, local := range f.fn.Locals {
		if !local.Scoped {
			f.m.Declare(f.baseOf(local))
		}
	}
	if f.Config.Observe != nil && f.fn.watched == nil {
		f.fn.watched = f.watch(f.fn)
	}
	end := len(f.fn.plan.Blocks)
	f.pending = make([]group, end+1)
	f.flow(0, f.m.State)
	f.runBlocks(0, end)
	return f.pending[end].take()
}

func (f *frame) returnFrom(position int, v *ir.Value, e *edge) {
	if f.fn.watched != nil {
		f.observeReturn(v)
	}
	for i, result := range f.results {
		f.m.Set(result.Register, f.blameNull(f.m.Convert(f.operand(v, i), result.Type, true), "null is returned here"))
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
		f.m.Retire(f.baseOf(local))
	}
	for _, site := range f.dynamic {
		f.retireDynamic(site)
	}
	if f.fn.varargs != nil {
		f.m.Retire(f.baseOf(f.fn.varargs))
	}
	f.flow(e.to, f.m.State)
}

// deliver moves the results to the caller, with what the callee found out about its pointers being null.
func (f *frame) deliver(args, results []machine.Scalar) {
	for i, param := range f.fn.Params {
		if f.caller != nil && i < len(args) && args[i].Register != 0 && args[i].Type == param.Type && f.fn.plan.Reports(param) {
			arg, tested := f.m.Fresh(args[i]), f.scalar(param)
			arg.Root = 0
			switch {
			case !tested.Content.Has(memory.Nullish) && arg.Content.Has(memory.Nullish):
				f.m.Narrow(arg, tested.Content)
			case f.m.IsNull(tested) && !arg.Content.Has(memory.Tacit|memory.Unknown):
				f.m.AssumeNull(arg, true)
			}
		}
		machine.Drop(f.m.State, f.register(param))
	}
	f.passResults(f.results, results)
	for _, x := range f.results {
		machine.Drop(f.m.State, x.Register)
	}
}

// passResults copies what a callee returns to the registers of the call, which may expect other types or more.
func (r *run) passResults(returned, results []machine.Scalar) {
	for i, x := range results {
		switch {
		case x.Register == 0:
		case i < len(returned):
			r.m.Set(x.Register, r.m.Convert(r.m.Fresh(returned[i]), x.Type, true))
		default:
			r.m.Set(x.Register, r.m.Arbitrary(x.Type, "the function that is called here returns nothing"))
		}
	}
}

// A collection is when unreachable blocks were last looked for, and what that cost.
type collection struct{ at, cost int64 }

// collect looks for lost blocks when a call returns, as often as keeps the cost a small share of the whole.
func (r *run) collect() {
	const share = 8
	if r.m.HasHeap() && !r.m.IsBottom() && r.steps-r.collected.at >= share*(r.collected.cost-8) {
		r.collected = collection{r.steps, int64(r.collector.Collect())}
	}
}
