package witness

import (
	"github.com/sunder/sunder/absint/internal/machine"
	"github.com/sunder/sunder/absint/internal/verdict"
	"github.com/sunder/sunder/absint/memory"
	"github.com/sunder/sunder/ir"
)

// An invocation is a call that a library model makes, and waits for.
type invocation struct {
	result machine.Scalar
	// back is the first path to return.
	back *path
}

// Invoke implements libc.Host. The model goes on with one of the callee's paths.
func (s *search) Invoke(pointer machine.Scalar, t ir.Type, args ...machine.Scalar) machine.Scalar {
	m := s.m
	call := &invocation{result: machine.Scalar{Type: t}}
	if t.Kind != ir.Void {
		call.result = m.Keep(m.Arbitrary(t, ""))
	}
	if m.IsBottom() {
		return call.result
	}
	b, _ := m.Fresh(pointer).Content.Targets.Only()
	if fn := s.program.functions[m.Table.Site(b).Func]; fn == nil || !s.runInvoked(call, s.contextOf(s.p.context, s.check.Instr, fn), args) {
		s.Unknown(args...)
		s.Yield()
	}
	return m.Fresh(call.result)
}

// runInvoked searches a callee until a path returns, and reports whether the machine's state is now the outcome.
func (s *search) runInvoked(call *invocation, c *context, args []machine.Scalar) bool {
	if !s.isWorthFollowing(c) {
		return false
	}
	m, outer, waiting := s.m, s.p, s.frontier
	state, step, log, check, source := m.State, m.Step, m.Log, s.check, s.pool.Source
	inner := outer.clone()
	inner.state, m.Log, s.frontier = state.Clone(), &verdict.Log{}, frontier{taken: waiting.taken}
	s.resume(inner)
	inner.push(c, args, nil)
	inner.invocation = call
	s.enter(args)
	s.explore(min(s.start.budget, s.steps+patience), func() bool { return call.back != nil })
	s.p, s.frontier, s.check, s.pool.Source, s.pool.Causes = outer, waiting, check, source, nil
	m.Switch(state)
	m.Step, m.Log = step, log
	if call.back == nil {
		return false
	}
	*state, outer.blocks = *call.back.state, call.back.blocks
	outer.guesses, outer.changes = call.back.guesses, call.back.changes
	return true
}

// Repeat implements libc.Host. It runs the body at most once.
func (s *search) Repeat(body func()) {
	s.noteUnexplored(s.p)
	s.m.Either(func() {}, body)
}

// Later implements libc.Host. The callee has a search of its own.
func (s *search) Later(machine.Scalar) { s.Yield() }

// Unknown implements libc.Host.
func (s *search) Unknown(args ...machine.Scalar) {
	if !s.m.IsBottom() {
		s.havoc(targetsOf(args))
	}
}

// Exit implements libc.Host.
func (s *search) Exit() {
	s.collector.End(machine.Exited)
	s.m.Kill()
}

// Refine implements libc.Host. A term needs no help to get back to where it came from.
func (s *search) Refine(machine.Scalar) {}

// Yield implements libc.Host.
func (s *search) Yield() {
	if s.m.IsBottom() {
		return
	}
	s.noteUnexplored(s.p)
	var shared []memory.Base
	for _, g := range s.program.Globals {
		if s.program.changed[g] {
			shared = append(shared, s.m.Table.AddrOf(memory.Site{Object: g}))
		}
	}
	for b := range s.m.Memory.Bases() {
		if s.m.Memory.Status(b)&memory.Escaped != 0 {
			shared = append(shared, b)
		}
	}
	s.havoc(shared)
}

// Symbol implements libc.Host.
func (s *search) Symbol(name string) *ir.Function {
	s.asked[name] = true
	return s.program.symbols[name]
}
