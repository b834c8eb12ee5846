package machine

import (
	"slices"

	"github.com/sunder/sunder/absint/check"
	"github.com/sunder/sunder/absint/internal/machine/wording"
	"github.com/sunder/sunder/absint/internal/survey"
	"github.com/sunder/sunder/absint/memory"
)

// This file has the calls through a pointer to a view.

// viewCallees judges a call through a pointer to the view v, and adds whom it may reach.
func (di Dispatcher) viewCallees(v *view, p Scalar, to *survey.Callees) {
	surveyed, valid := di.m.views.Survey.Callees(di.m.Check.Instr), IsZeroRange(di.m.Range(p.Expr))
	what := "call through " + wording.Quoted(p.Name, "a pointer")
	if p.Content.Has(memory.Unchecked) {
		di.m.failIf(di.m.doubtNull(v.base), check.NullDereference, func() string { return what + ", which may be null" })
	}
	if di.m.Memory.Status(v.base)&(memory.Live|memory.Freed) == 0 {
		return
	}
	for _, t := range v.home.Targets {
		switch o := t.Object; o.Kind {
		case survey.Code:
			if valid = valid && t.At == memory.At(0); slices.Contains(surveyed.Funcs, o.Func) && !slices.Contains(to.Funcs, o.Func) {
				to.Funcs = append(to.Funcs, o.Func)
			}
		case survey.Client:
			to.Client, to.Hook = to.Client || surveyed.Client, to.Hook || surveyed.Hook
		default:
			valid = false
		}
	}
	if to.Unknown = to.Unknown || v.home.Has(survey.Unknown) || v.home.IsOutside(); to.Hook && len(to.Funcs) == 0 {
		to.Funcs = slices.Clone(surveyed.Funcs)
	}
	if !valid || to.Unknown {
		di.m.Fail(check.InvalidCall, 0, Say(what+", whose target is not known"))
	}
}

// IsViewed reports whether p may point to a view.
func (di Dispatcher) IsViewed(p Scalar) bool {
	return slices.ContainsFunc(p.Content.Targets.Members(), func(b memory.Base) bool { return di.m.viewOf(b) != nil || di.m.forgotten(b) != nil })
}

// ViewCallees is Callees for the views that p may point to. It returns p without them.
func (di Dispatcher) ViewCallees(p Scalar) (rest Scalar, to survey.Callees) {
	rest = p
	for _, b := range p.Content.Targets.Members() {
		if v := di.m.viewOf(b); v != nil && di.m.outside.IsUnsized(b) {
			di.viewCallees(v, p, &to)
		} else if di.m.forgotten(b) != nil {
			rest.Content.Flags |= memory.Unknown
		} else {
			continue
		}
		rest.Content.Targets = rest.Content.Targets.Without(b)
	}
	return rest, to
}
