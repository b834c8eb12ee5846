package interp

import (
	"slices"

	"github.com/sunder/sunder/absint/internal/law"
	"github.com/sunder/sunder/absint/internal/machine"
	"github.com/sunder/sunder/absint/internal/pending"
	"github.com/sunder/sunder/absint/internal/product"
	"github.com/sunder/sunder/absint/internal/survey"
	"github.com/sunder/sunder/ir"
)

// This file runs an entry under the laws of the handles that it is passed, or may change.

// callLawfully is callFromOutside for such an entry. It follows the entry, since no summary relates two members.
func (r *run) callLawfully() (outcomes []*product.State, results []machine.Scalar) {
	f, start := r.entry.Func, r.m.State
	results = r.resultsOf(f)
	r.enter(f)
	temps, args := r.m.Temps(), r.argumentsOf(f)
	var handles []int
	for i, param := range f.Params {
		if r.lawsOf(param) != nil {
			handles = append(handles, i)
		}
	}
	call := func(args []machine.Scalar, handles ...int) {
		for _, s := range r.assumeLaws(start.Clone(), args, handles) {
			r.m.Switch(s)
			r.enter(f)
			outcomes = append(outcomes, r.invoke(r.function(f), nil, args, results)...)
		}
	}
	if s := r.Config.Survey; len(handles) == 2 && s.HandleOf(f.Params[handles[0]]) == s.HandleOf(f.Params[handles[1]]) {
		// A write to one would blur the members of the other.
		first, second := handles[0], handles[1]
		r.boundary.AssumeDistinct(args[first], args[second])
		call(args, first, second)
		r.boundary.AssumeDistinct()
		same := slices.Clone(args)
		same[second] = args[first]
		r.m.Switch(start)
		r.m.AssumeNull(r.m.Fresh(args[second]), true) // which takes its view out of the state
		call(same, first)
	} else {
		call(args, handles[:min(len(handles), 2)]...)
	}
	r.m.DropTemps(temps, outcomes...)
	return outcomes, results
}

func (r *run) lawsOf(param *ir.Value) (laws []law.Law) {
	for _, l := range r.entry.Laws {
		if l.Handle == r.Config.Survey.HandleOf(param) {
			laws = append(laws, l)
		}
	}
	return laws
}

func (r *run) assumeLaws(s *product.State, args []machine.Scalar, handles []int) []*product.State {
	states := []*product.State{s}
	for _, i := range handles {
		var next []*product.State
		for _, s := range states {
			r.m.Switch(s)
			next = append(next, r.boundary.AssumeLaws(r.m.Fresh(args[i]), r.lawsOf(r.entry.Func.Params[i]))...)
		}
		states = next
	}
	return states
}

// checkLaws notes which laws the state breaks, and which it starts with a new block.
func (r *run) checkLaws() {
	for i, l := range r.entry.Laws {
		switch holds, made := r.boundary.Keeps(l); {
		case !holds:
			r.upkeep[i] = pending.Broken
		case made && !r.Config.Survey.IsPassed(l.Handle, r.entry.Func):
			r.upkeep[i] = max(r.upkeep[i], pending.Started)
		}
	}
}

// isWorthFollowingLawfully reports whether a callee may use a handle of the entry's laws, and is not too heavy.
func (r *run) isWorthFollowingLawfully(callee *ir.Function) bool {
	s := r.Config.Survey
	return r.Config.Summaries.weightOf(callee) < r.Config.Summaries.tooHeavy && !r.isSpent() && slices.ContainsFunc(r.entry.Laws, func(l law.Law) bool {
		return l.IsIn(s.Effects(callee).Writes) || slices.ContainsFunc(callee.Params, func(param *ir.Value) bool {
			return param.Type.Kind == ir.Ptr && slices.ContainsFunc(s.Of(param).Targets, func(t survey.Target) bool { return l.Handle.Has(t.Object) })
		})
	})
}
