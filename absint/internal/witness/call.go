package witness

import (
	"github.com/sunder/sunder/absint/internal/machine"
	"github.com/sunder/sunder/absint/memory"
	"github.com/sunder/sunder/ir"
)

func (s *search) call(v *ir.Value) {
	if callee := v.Args[0]; callee.Op == ir.OpFunc {
		s.callFunction(v, callee.Func)
		return
	}
	pointer := s.operand(v, 0)
	b, _ := pointer.Content.Targets.Only()
	var callees []*ir.Function
	if s.p.history(b).given && !s.m.IsNull(pointer) {
		s.m.AssumeNull(pointer, false)
		if known := s.program.Survey.Callees(v); !known.Client && !known.Unknown {
			callees = known.Funcs
		}
	} else if callees, _ = s.dispatcher.Callees(pointer); len(callees) == 0 && b != 0 || s.m.IsNull(pointer) {
		s.m.Kill()
	}
	s.m.Finish()
	s.judge(v)
	switch {
	case s.m.IsBottom():
	case len(callees) == 1:
		s.callFunction(v, callees[0])
	default:
		s.skip(v, nil)
	}
}

func (s *search) arguments(v *ir.Value) []machine.Scalar {
	args := s.operands(v, 1)
	for i := range args {
		args[i] = s.blame(args[i], v, "null is passed here")
	}
	return args
}

func (s *search) callFunction(v *ir.Value, callee *ir.Function) {
	fn := s.program.functions[callee]
	if fn == nil {
		s.callLibrary(v, callee)
		return
	}
	args := s.arguments(v)
	if s.checkSignature(v, callee, args) {
		s.m.Finish()
		s.judge(v)
	}
	p := s.p
	c := s.contextOf(p.context, v, fn)
	if !s.isWorthFollowing(c) || s.straysFromSequel(c, args) {
		s.skip(v, fn)
		return
	}
	back := p.retreat
	if !s.start.deep && (fn.calls > 0 || fn.size > smallFunction) {
		back = &retreat{path: p.clone(), callee: c, outer: back}
	}
	p.push(c, args, back)
	s.enter(args)
}

func (p *path) push(c *context, args []machine.Scalar, back *retreat) {
	e := p.note(called, c.call, "")
	e.callee, e.arguments = c, targetsOf(args)
	p.frame = frame{context: c, caller: new(p.frame), entry: e, retreat: back}
}

func (s *search) contextOf(parent *context, call *ir.Value, fn *function) *context {
	var recursion uint32
	if parent != nil {
		if known := parent.children[callSite{call, fn}]; known != nil {
			return known
		}
	}
	for c := parent; c != nil; c = c.parent {
		if c.function == fn {
			recursion++
		}
	}
	if int(recursion) == len(s.activations[fn]) {
		s.activations[fn] = append(s.activations[fn], &activation{function: fn, recursion: recursion})
	}
	c := &context{activation: s.activations[fn][recursion], parent: parent, call: call}
	if parent != nil {
		if c.depth = parent.depth + 1; parent.children == nil {
			parent.children = map[callSite]*context{}
		}
		parent.children[callSite{call, fn}] = c
	}
	return c
}

const smallFunction = 40

// largestCallee is, by depth, the size of the largest function that a search near its start follows.
var largestCallee = [...]int{0, 800, 300, 150, 80, smallFunction, smallFunction, smallFunction}

func (s *search) isWorthFollowing(c *context) bool {
	const deepest, freeRecursion = 200, 3
	if !s.start.deep {
		return !c.costly && c.recursion == 0 && c.depth < len(largestCallee) && c.size <= largestCallee[c.depth]
	}
	if c.recursion < freeRecursion {
		return true
	}
	// A recursion is followed for as long as it makes no choice.
	return c.depth < deepest && (s.p.fork == nil || s.p.fork.clock < s.p.entry.clock)
}

// enter starts the function of the path's frame.
func (s *search) enter(args []machine.Scalar) {
	p, fn := s.p, s.p.context.activation
	if fn.layout == nil {
		fn.prepare()
	}
	p.block, p.changesBefore = fn.Function.Blocks[0], p.changes
	for i, param := range fn.Params {
		if i < len(args) {
			s.set(param, s.m.Convert(args[i], param.Type, true))
		} else {
			s.setArbitrary(param)
		}
	}
	if fn.Variadic && p.caller != nil {
		s.dispatcher.PackArguments(s.baseOf(fn.varargs), args[min(len(args), len(fn.Params)):])
	}
	var start *event
	for _, local := range fn.Locals {
		if !local.Scoped {
			if start == nil {
				start = p.note(declared, p.block.Instrs[0], "")
			}
			s.declare(local, start)
		}
	}
}

// resultsOf returns the values that take the results of a call. One that is not used is nil.
func resultsOf(call *ir.Value) []*ir.Value {
	if call.Type.Kind == ir.Void {
		return nil
	}
	results := []*ir.Value{call}
	if call.Extra != nil && len(call.Results) > 1 {
		results = append(results, make([]*ir.Value, len(call.Results)-1)...)
		for _, next := range call.Block.Instrs {
			if next.Op == ir.OpResult && next.Args[0] == call {
				results[next.Int.Uint64()] = next
			}
		}
	}
	return results
}

func (s *search) returnFrom(v *ir.Value) {
	m, p := s.m, s.p
	c, entry, temps := p.context, p.entry, m.Temps()
	results := s.operands(v, 0)
	for i, x := range results {
		results[i] = m.Keep(s.blame(x, v, "null is returned here"))
	}
	for _, held := range c.addresses {
		if register := c.registers[held.ID]; register != nil {
			m.Memory.Bind(register.ID, memory.Plain())
		}
	}
	for _, local := range c.Locals {
		m.Retire(s.baseOf(local))
	}
	for _, b := range p.dynamic {
		m.Retire(b)
	}
	if c.varargs != nil {
		m.Retire(s.baseOf(c.varargs))
	}
	if p.changes != p.changesBefore {
		s.collect(v)
	}
	if c.completed = true; p.caller == nil {
		s.finish(v, results)
		return
	}
	if call := p.invocation; call != nil {
		if call.result.Register != 0 && len(results) > 0 {
			m.Set(call.result.Register, m.Convert(m.Fresh(results[0]), call.result.Type, true))
		}
		m.DropTemps(temps, p.state)
		call.back, s.p = p, nil
		return
	}
	p.frame = *p.caller
	received := resultsOf(c.call)
	for i, result := range received {
		if result != nil && i < len(results) {
			s.set(result, m.Convert(m.Fresh(results[i]), result.Type, true))
		} else if result != nil {
			s.setArbitrary(result)
		}
	}
	m.DropTemps(temps, p.state)
	if p.fork != nil && p.fork.clock > entry.clock && s.isRepeat(c.call, received[:min(len(received), 1)]) {
		s.abandon()
	}
}

// collect reports the blocks to which nothing points any more.
func (s *search) collect(at *ir.Value) {
	s.steps += s.collector.Collect() / 4
	s.judge(at)
}

func (s *search) yieldAnything(call *ir.Value) {
	for _, result := range resultsOf(call) {
		if result != nil {
			s.setArbitrary(result)
		}
	}
}

// A retreat is a path that is about to make a call.
type retreat struct {
	path   *path
	callee *context
	outer  *retreat
}

// patience is how many steps one path may spend in a call from the function at which a search starts.
const patience = 1200

func (s *search) isTooCostly() bool {
	r := s.p.retreat
	for r.outer != nil {
		r = r.outer
	}
	return s.p.steps-r.path.steps > patience
}

// giveUp drops the path. If no path has come back from the call that it is in, one skips that call instead.
func (s *search) giveUp() {
	r, steps := s.p.retreat, s.p.steps
	if r != nil && s.isTooCostly() {
		for r.outer != nil && steps-r.path.steps < patience/2 {
			r = r.outer
		}
	}
	s.abandon()
	if r == nil || r.callee.completed || r.callee.costly || steps-r.path.steps < patience/4 {
		return
	}
	r.callee.costly = true
	s.resume(r.path.clone())
	s.begin(r.callee.call)
	s.skip(r.callee.call, r.callee.function)
}
