package interp

import (
	"slices"

	"github.com/sunder/sunder/absint/check"
	"github.com/sunder/sunder/absint/internal/flow"
	"github.com/sunder/sunder/absint/internal/pending"
	"github.com/sunder/sunder/absint/internal/survey"
	"github.com/sunder/sunder/absint/result"
	"github.com/sunder/sunder/ir"
)

// CutOff returns the roots that stand for entries whose analysis was cancelled, in time linear in the program.
// A summary that was finished is kept, with all its obligations failed. No analysis may be running.
func CutOff(c *Config, entries []Entry) []pending.Root {
	s := c.Survey
	work := slices.Concat(s.Callbacks, s.Threads, s.AtExit, s.Program.Constructors, s.Program.Destructors)
	for _, entry := range entries {
		if work = append(work, entry.Func); entry.Kind == Start {
			work = append(work, s.Entries...)
		}
	}
	rest := &pending.Notes{Surveyed: true}
	roots := []pending.Root{{Notes: rest}}
	// lost tells the functions that were not analysed from those that a kept summary covers.
	lost := map[*ir.Function]bool{}
	var covered []*ir.Function
	for ; len(work) > 0; work = work[1:] {
		f := work[0]
		if _, met := lost[f]; met || !s.IsReached(f) {
			continue
		}
		m := c.Summaries.of[f]
		if lost[f] = m.summary == nil || m.summary.IsOpaque; lost[f] {
			work = append(work, s.Calls(f)...)
			leaveUnproven(&rest.Result, f, flow.IsCheck)
			continue
		}
		covered = append(covered, f)
		roots = append(roots, pending.Root{Notes: m.needs.Notes, Ended: s.EverEnded(), Unobserved: true})
		rest.Links = append(rest.Links, m.unmet()...)
	}
	// What a covered function allocates may be leaked by a caller that was not analysed.
	for met := map[*ir.Function]bool{}; len(covered) > 0; covered = covered[1:] {
		if f := covered[0]; !met[f] && !lost[f] {
			met[f], covered = true, append(covered, s.Calls(f)...)
			leaveUnproven(&rest.Result, f, func(v *ir.Value) bool { return v.Op == ir.OpCall && flow.IsCheck(v) })
		}
	}
	touched := withinReach(s, lost)
	for topic := range pending.Ended {
		rest.Known[topic] = touched
	}
	return roots
}

// unmet founds the doubts of everything that a function needs of its caller.
func (m *solution) unmet() (links []pending.Link) {
	obligations := slices.Clone(m.needs.Numbers)
	for _, in := range m.needs.Inputs {
		obligations = append(obligations, in.Obligations...)
	}
	for _, o := range obligations {
		links = append(links, pending.Link{If: pending.Always, Then: o.Doubt})
	}
	return links
}

func leaveUnproven(r *result.Result, f *ir.Function, selected func(*ir.Value) bool) {
	r.Functions = append(r.Functions, result.Function{Name: f.Name, Pos: f.Pos, Reached: true})
	for _, b := range f.Blocks {
		for _, v := range b.Instrs {
			if selected(v) {
				r.Checks = append(r.Checks, result.Check{Pos: v.Pos, Level: check.Unproven})
				r.Findings = append(r.Findings, result.Finding{
					Rule: ruleOf(v), Level: check.Unproven, Pos: v.Pos, Function: f.Name, Message: "the time limit was reached before this was analysed",
				})
			}
		}
	}
}

// withinReach returns all memory but the locals to which none of the lost functions can have a pointer.
func withinReach(s *survey.Survey, lost map[*ir.Function]bool) survey.Region {
	passed := map[*survey.Object]bool{}
	for f, isLost := range lost {
		for _, param := range f.Params {
			if isLost && param.Type.Kind == ir.Ptr {
				for _, t := range s.Of(param).Targets {
					passed[t.Object] = true
				}
			}
		}
	}
	return survey.Whole(slices.DeleteFunc(slices.Clone(s.Objects), func(o *survey.Object) bool {
		return o.IsOnStack() && !o.Exposed && !o.Held && !passed[o] && !lost[o.Func]
	})...)
}
