package interp

import (
	"github.com/sunder/sunder/absint/internal/machine"
	"github.com/sunder/sunder/absint/internal/product"
	"github.com/sunder/sunder/absint/internal/summary"
	"github.com/sunder/sunder/absint/internal/survey"
	"github.com/sunder/sunder/ir"
)

// applySummary stands in for a call that is not followed. depth is that of the caller's activation.
func (r *run) applySummary(callee *ir.Function, passed, results []machine.Scalar, depth uint32) []*product.State {
	s := r.Config.Summaries.get(r, callee)
	if s == nil {
		r.stopped = true
		return nil
	}
	r.blurred = true
	args := r.argumentsFor(callee, passed)
	r.expose(callee)
	if s.IsOpaque {
		r.applier.ObligeBlindly(s.Needs, args)
	}
	actuals := r.applier.Oblige(s, args, depth)
	r.m.Work += int64(len(s.Cases))
	if s.TouchesLibrary {
		r.applier.DisturbLibrary()
		r.allowExitHandlers()
	}
	for _, name := range s.Expires {
		r.m.Expire(name)
	}
	for _, family := range s.Releases {
		r.m.ReleaseEscapedOf(family)
	}
	step := r.m.Step
	r.leaveAs(s)
	var outcomes []*product.State
	for i, c := range s.Cases {
		resume := func() {}
		if i < len(s.Cases)-1 {
			resume = r.m.Fork()
		}
		r.m.Step = step
		if returned := r.applier.Apply(c, actuals, r.contextIn); !r.m.IsBottom() {
			r.yield(results, returned)
			outcomes = append(outcomes, r.m.State)
		}
		resume()
	}
	return outcomes
}

// argumentsFor gives the arguments the types of the parameters. What a summary cannot take is published.
func (r *run) argumentsFor(callee *ir.Function, passed []machine.Scalar) []machine.Scalar {
	args := make([]machine.Scalar, len(callee.Params))
	for i, param := range callee.Params {
		x := r.m.Arbitrary(param.Type, "the argument is missing in this call")
		if i < len(passed) {
			x = r.m.Convert(r.m.Fresh(passed[i]), param.Type, true)
		}
		if x.Content.UnsetBits != 0 {
			x = r.applier.PassUnset(callee, i, x)
		}
		if x.Register == 0 {
			x = r.m.Keep(x)
		}
		args[i] = x
	}
	if arguments := r.Config.Survey.Arguments(callee); arguments != nil {
		r.escape(passed)
		r.m.PublishAll(survey.Whole(arguments))
	}
	return args
}

// leaveAs accounts for the executions that do not return from a call.
func (r *run) leaveAs(s *summary.Summary) {
	leave := func(how func()) {
		resume := r.m.Suspend()
		r.m.Switch(r.m.Clone())
		r.applier.Suffer(s.Leaving)
		how()
		resume()
	}
	if s.Exits {
		leave(func() { r.endProgram(machine.Exited) })
	}
	if s.Jumps {
		leave(r.m.Unwind)
	}
}

func (r *run) yield(results, returned []machine.Scalar) {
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
