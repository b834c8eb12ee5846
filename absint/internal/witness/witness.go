// Package witness decides the level of each finding. It runs single paths, with no
// joins and within a budget of steps, in search of one that leads to the fault. Such
// a path becomes the finding's story. A finding with none stays unproven, so nothing
// here has to be sound.
package witness

import (
	"cmp"
	gocontext "context"
	"errors"
	"slices"

	"github.com/sunder/sunder/absint/check"
	"github.com/sunder/sunder/absint/internal/crew"
	"github.com/sunder/sunder/absint/internal/pending"
	"github.com/sunder/sunder/absint/internal/reuse"
	"github.com/sunder/sunder/absint/internal/survey"
	"github.com/sunder/sunder/absint/result"
	"github.com/sunder/sunder/ir"
)

// Config says how a program is run.
type Config struct {
	Entries []*ir.Function
	// Library is set if clients call the entries in any order, and not to start the program.
	Library          bool
	MallocNeverFails bool
	// Partial keeps what was found when the search is cancelled.
	Partial bool
	// Precision scales the budgets.
	Precision int
	Crew      *crew.Crew
	Survey    *survey.Survey
	// Store has the outcomes of an earlier run. It may be nil.
	Store *reuse.Store
}

// A witness is a finding with the path that shows it.
type witness struct {
	result.Finding
	// places are where the prover may have put the finding, the likeliest first.
	places []ir.Pos
	// cause is shared by the findings that one change would mend, if it is not zero.
	cause ir.Pos
	// ending tells apart the leaks of one allocation.
	ending result.Note
	// maker is the call that returned a leaked block to the function that loses it.
	maker *maker
	// doubt orders the witnesses of one level.
	doubt int
	// unless is a check that withdraws the witness if any path of any search gets past it.
	unless *ir.Value
	// claim is what the prover must confirm of an error, if the search has not tried every way to it.
	claim *claim
}

// An outcome is what one search found.
type outcome struct {
	witnesses []*witness
	passed    []*ir.Value
}

type key struct {
	pos  ir.Pos
	rule check.Rule
}

// Rank sets the level and the explanation of each finding, and the levels of the checks.
func (s *Searches) Rank(ctx gocontext.Context, r *result.Result, proofs []pending.Barriers) error {
	if len(r.Findings) == 0 {
		return nil
	}
	all, err := s.witnesses(ctx, proofs)
	if err != nil {
		return err
	}
	findings := map[key]*result.Finding{}
	for i := range r.Findings {
		f := &r.Findings[i]
		f.Level, findings[key{f.Pos, f.Rule}] = check.Unproven, f
	}
	all, more := separateLeaks(all, findings)
	tell(all, findings)
	r.Findings = result.Merge(&result.Result{Findings: r.Findings}, &result.Result{Findings: more}).Findings
	levels := map[ir.Pos]check.Level{}
	for _, f := range r.Findings {
		levels[f.Pos] = max(levels[f.Pos], f.Level)
	}
	for i, c := range r.Checks {
		if c.Level >= check.Unproven {
			r.Checks[i].Level = max(levels[c.Pos], check.Unproven)
		}
	}
	return nil
}

// witnesses returns those of all searches, the best first.
func (s *Searches) witnesses(ctx gocontext.Context, proofs []pending.Barriers) ([]*witness, error) {
	err := s.finish(ctx)
	cut := s.config.Partial && (errors.Is(err, gocontext.Canceled) || errors.Is(err, gocontext.DeadlineExceeded))
	if err != nil && !cut {
		return nil, err
	}
	var witnesses []*witness
	passed := map[*ir.Value]bool{}
	for _, o := range s.found {
		witnesses = append(witnesses, o.witnesses...)
		for _, v := range o.passed {
			passed[v] = true
		}
	}
	witnesses = slices.DeleteFunc(witnesses, func(w *witness) bool { return passed[w.unless] || cut && w.unless != nil })
	for _, w := range witnesses {
		if w.claim != nil && !slices.ContainsFunc(proofs, w.claim.isProvedBy) {
			w.demote()
		}
	}
	slices.SortStableFunc(witnesses, func(a, b *witness) int { return cmp.Or(cmp.Compare(b.Level, a.Level), cmp.Compare(a.doubt, b.doubt)) })
	return witnesses, nil
}

// tell gives each finding its best witness. Of the findings with one cause, the first is shown and names the others.
func tell(witnesses []*witness, findings map[key]*result.Finding) {
	const mostEndings = 4
	best := map[key]*witness{}
	endings := map[*witness][]ir.Pos{}
	var chosen []*witness
	for _, w := range witnesses {
		if i := slices.IndexFunc(w.places, func(pos ir.Pos) bool { return findings[key{pos, w.Rule}] != nil }); i >= 0 {
			w.Pos = w.places[i]
		}
		first := best[key{w.Pos, w.Rule}]
		switch {
		case first == nil:
			best[key{w.Pos, w.Rule}], endings[w], chosen = w, []ir.Pos{w.ending.Pos}, append(chosen, w)
		case w.ending.Message != "" && len(endings[first]) < mostEndings && !slices.Contains(endings[first], w.ending.Pos):
			endings[first], first.Related = append(endings[first], w.ending.Pos), append(first.Related, w.ending)
		}
	}
	slices.SortStableFunc(chosen, func(a, b *witness) int { return cmp.Or(cmp.Compare(b.Level, a.Level), result.ComparePos(a.Pos, b.Pos)) })
	shown := map[key]*witness{}
	for _, w := range chosen {
		if first := shown[key{w.cause, w.Rule}]; first != nil {
			first.Related = append(first.Related, result.Note{Pos: w.Pos, Message: "the same cause has this effect too: " + w.Message})
			w.Level, w.Steps = check.Unproven, nil
			w.Notes = append(w.Notes, result.Note{Pos: first.Pos, Message: "the same cause is reported here"})
		} else if w.cause != (ir.Pos{}) {
			shown[key{w.cause, w.Rule}] = w
		}
	}
	for _, w := range chosen {
		if f := findings[key{w.Pos, w.Rule}]; f != nil {
			w.Function = f.Function
			*f = w.Finding
		}
	}
}
