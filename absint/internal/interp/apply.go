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
	s := r.Config.Summaries.get(r.ctx, callee, r.entry)
	if s == nil {
		r.stopped = true
		return nil
	}
	r.blurred = true
	args := r.argumentsFor(callee, passed)
	r.expose(callee)
	if s.IsOpaque {
		r.ObligeBlindly(s.Needs, args)
	}
	actuals := r.Oblige(s, args, depth)
	r.Work += int64(len(s.Cases))
	if s.TouchesLibrary {
		r.DisturbLibrary()
		r.allowExitHandlers()
	}
	for _, name := range s.Expires {
		r.Expire(name)
	}
	if s.Closes {
		r.ReleaseEscapedOf(machine.Family{Numbered: true})
	}
	step := r.Step
	r.leaveAs(s)
	var outcomes []*product.State
	for i, c := range s.Cases {
		resume := func() {}
		if i < len(s.Cases)-1 {
			resume = r.Fork()
		}
		r.Step = step
		if returned := r.Apply(c, actuals, r.contextIn); !r.IsBottom() {
			r.yield(results, returned)
			outcomes = append(outcomes, r.State)
		}
		resume()
	}
	return outcomes
}

// argumentsFor gives the arguments the types of the parameters. What a summary cannot take is published.
func (r *run) argumentsFor(callee *ir.Function, passed []machine.Scalar) []machine.Scalar {
	args := make([]machine.Scalar, len(callee.Params))
	for i, param := range callee.Params {
		x := r.Arbitrary(param.Type, "the argument is missing in this call")
		if i < len(passed) {
			x = r.Convert(r.Fresh(passed[i]), param.Type, true)
		}
		if x.Content.UnsetBits != 0 {
			x = r.PassUnset(callee, i, x)
		}
		if x.Register == 0 {
			x = r.Keep(x)
		}
		args[i] = x
	}
	if arguments := r.Config.Survey.Arguments(callee); arguments != nil {
		r.escape(passed)
		r.PublishAll(survey.Whole(arguments))
	}
	return args
}

// leaveAs accounts for the executions that do not return from a call.
func (r *run) leaveAs(s *summary.Summary) {
	leave := func(how func()) {
		resume := r.Suspend()
		r.Switch(r.Clone())
		r.Suffer(s.Leaving)
		how()
		resume()
	}
	if s.Exits {
		leave(func() { r.endProgram(machine.Exited) })
	}
	if s.Jumps {
		leave(r.Unwind)
	}
}

func (r *run) yield(results, returned []machine.Scalar) {
	for i, x := range results {
		switch {
		case x.Register == 0:
		case i < len(returned):
			r.Set(x.Register, r.Convert(r.Fresh(returned[i]), x.Type, true))
		default:
			r.Set(x.Register, r.Arbitrary(x.Type, "the function that is called here returns nothing"))
		}
	}
}
