// Package report decides what a run has to say: which findings stand, and what
// the totals are. The packages below it write a Report in one format each.
package report

import (
	"slices"

	"github.com/sunder/sunder/absint/check"
	"github.com/sunder/sunder/absint/result"
	"github.com/sunder/sunder/ir"
	"github.com/sunder/sunder/report/internal/files"
	"github.com/sunder/sunder/report/internal/ledger"
)

// Report is a run, ready to be written. In its positions each file has one name,
// relative to the working directory if that is shorter, and columns count bytes of
// what Lines returns.
type Report struct {
	Version string
	// Result has everything, even suppressed findings.
	Result *result.Result
	// Standing has the findings that are neither suppressed nor in the baseline.
	Standing []result.Finding
	// Findings has the standing findings at or above Show.
	Findings []result.Finding
	Show     check.Level
	Failures []Failure
	// Problems are the sunder:ignore comments that are malformed.
	Problems []result.Note
	Summary  Summary

	ledger *ledger.Ledger
	tree   *files.Tree // nil if the sources are not at hand
}

// New reads the source files that res names, and applies the options. It leaves res unchanged.
func New(res *result.Result, o Options) (*Report, error) {
	if err := o.Validate(); err != nil {
		return nil, err
	}
	tree, err := o.tree()
	if err != nil {
		return nil, err
	}
	return draw(record(res, o, tree), tree), nil
}

// FromLedger returns the report of a merged run. It serves package sarif only.
func FromLedger(l *ledger.Ledger) *Report { return draw(l, nil) }

// Ledger returns what the report is drawn from. It serves package sarif only.
func (r *Report) Ledger() *ledger.Ledger { return r.ledger }

func draw(l *ledger.Ledger, tree *files.Tree) *Report {
	local := relocation(func(pos ir.Pos) ir.Pos {
		if tree == nil {
			pos.File = files.PathOf(pos.File)
		} else if f := tree.ByURI(pos.File); f != nil {
			pos.File = f.Name
		}
		return pos
	})
	standing, suppressed, baselined := l.Standing()
	r := &Report{
		Version:  l.Setup.Version,
		Result:   local.result(l.Result),
		Standing: each(standing, local.finding),
		Show:     l.Setup.Show,
		Failures: each(l.Failures, func(n result.Note) Failure { return Failure{local(n.Pos).File, n.Message} }),
		Problems: each(l.Problems, local.note),
		Summary:  summarize(l, standing),
		ledger:   l,
		tree:     tree,
	}
	r.Summary.Suppressed, r.Summary.Baselined = suppressed, baselined
	r.Findings = slices.DeleteFunc(slices.Clone(r.Standing), func(f result.Finding) bool { return f.Level < r.Show })
	return r
}

// HasFinding reports whether a finding at or above level stands, shown or not.
func (r *Report) HasFinding(level check.Level) bool {
	s := r.Summary
	return level <= check.Error && s.Errors > 0 ||
		level <= check.Warning && s.Warnings > 0 ||
		level <= check.Unproven && s.Unproven > 0
}

// Lines returns the decoded text of a file, or nil if it cannot be read. It is
// not safe for concurrent use.
func (r *Report) Lines(file string) []string {
	if r.tree == nil || file == "" {
		return nil
	}
	return r.tree.File(file).Lines()
}
