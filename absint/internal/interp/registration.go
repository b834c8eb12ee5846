package interp

import (
	"slices"

	"github.com/sunder/sunder/absint/internal/flow"
	"github.com/sunder/sunder/absint/internal/libc"
	"github.com/sunder/sunder/absint/internal/survey"
	"github.com/sunder/sunder/ir"
)

// An exitPlan sorts the exit handlers of a program that is run from its start, by where and how often they are registered.
type exitPlan struct {
	// once are registered at most once, and repeated are all the others.
	once, repeated []*ir.Function
	// late may be registered by a destructor, and unseen by a callback, a thread or a signal handler.
	late, unseen []*ir.Function
	destructors  int
}

// maxOrdered is the most handlers whose orders are gone through. More are repeated, which covers every order.
const maxOrdered = 3

// isSingle reports whether at most one call is made when the program ends.
func (p *exitPlan) isSingle() bool { return len(p.repeated) == 0 && len(p.once)+p.destructors <= 1 }

func planExit(s *survey.Survey, facts *flow.Facts) *exitPlan {
	plan := &exitPlan{destructors: len(s.Program.Destructors)}
	if len(s.AtExit) == 0 {
		return plan
	}
	c := newCounter(s, facts)
	inDestructor, outOfSight := allBelow(s, s.Program.Destructors), allBelow(s, slices.Concat(s.Callbacks, s.Threads, s.Handlers))
	for _, f := range s.AtExit {
		if f.Blocks == nil {
			continue
		}
		sites := c.registrations[f]
		if len(sites) == 1 && c.runsOnce(sites[0]) && len(plan.once) < maxOrdered {
			plan.once = append(plan.once, f)
			continue
		}
		plan.repeated = append(plan.repeated, f)
		unseen := slices.ContainsFunc(sites, func(at site) bool { return outOfSight[at.in] })
		if unseen {
			plan.unseen = append(plan.unseen, f)
		}
		if unseen || slices.ContainsFunc(sites, func(at site) bool { return inDestructor[at.in] }) {
			plan.late = append(plan.late, f)
		}
	}
	// What a late handler registers is late too.
	if inLate := allBelow(s, plan.late); slices.ContainsFunc(plan.repeated, func(f *ir.Function) bool {
		return slices.ContainsFunc(c.registrations[f], func(at site) bool { return inLate[at.in] })
	}) {
		plan.late = plan.repeated
	}
	return plan
}

func allBelow(s *survey.Survey, functions []*ir.Function) map[*ir.Function]bool {
	all := map[*ir.Function]bool{}
	for _, f := range functions {
		if s.IsReached(f) && !all[f] {
			for _, g := range s.Below(f) {
				all[g] = true
			}
		}
	}
	return all
}

// A site is a call in a function. The zero site is a call by the start of the program.
type site struct {
	call *ir.Value
	in   *ir.Function
}

// A counter finds the calls that are made at most once.
type counter struct {
	callers, registrations map[*ir.Function][]site
	// uncounted may be called in ways that callers does not have.
	uncounted []*ir.Function
}

func newCounter(s *survey.Survey, facts *flow.Facts) *counter {
	c := &counter{callers: map[*ir.Function][]site{}, registrations: map[*ir.Function][]site{},
		uncounted: slices.Concat(facts.AddressTaken, s.Callbacks, s.Handlers, s.Program.Destructors, s.Entries[1:])}
	for _, f := range slices.Concat(s.Entries[:1], s.Program.Constructors) {
		c.callers[f] = append(c.callers[f], site{})
	}
	for _, f := range s.Functions {
		for _, b := range f.Blocks {
			for _, v := range b.Instrs {
				if v.Op == ir.OpCall {
					c.note(s, site{v, f})
				}
			}
		}
	}
	return c
}

func (c *counter) note(s *survey.Survey, at site) {
	for _, callee := range s.Callees(at.call).Funcs {
		c.callers[callee] = append(c.callers[callee], at)
		if args := at.call.Args; len(args) > 1 && args[1].Type.Kind == ir.Ptr && libc.RegistersExitHandler(callee) {
			for _, t := range s.Of(args[1]).Targets {
				if t.Object.Kind == survey.Code {
					c.registrations[t.Object.Func] = append(c.registrations[t.Object.Func], at)
				}
			}
		}
	}
}

func (c *counter) runsOnce(at site) bool {
	for seen := map[*ir.Function]bool{}; at.in != nil; at = c.callers[at.in][0] {
		if seen[at.in] || len(c.callers[at.in]) != 1 || slices.Contains(c.uncounted, at.in) || mayRepeat(at) {
			return false
		}
		seen[at.in] = true
	}
	return true
}

// mayRepeat reports whether a call is in a loop, or follows a point to which a jump may come back.
func mayRepeat(at site) bool {
	work := slices.Clone(at.call.Block.Succs)
	for _, b := range at.in.Blocks {
		if slices.ContainsFunc(b.Instrs, func(v *ir.Value) bool { return v.Op == ir.OpHavoc }) {
			work = append(work, b)
		}
	}
	seen := map[*ir.Block]bool{}
	for ; len(work) > 0; work = work[1:] {
		if b := work[0]; !seen[b] {
			seen[b], work = true, append(work, b.Succs...)
		}
	}
	return seen[at.call.Block]
}
