package text

import (
	"fmt"
	"io"
	"slices"
	"strings"

	"github.com/sunder/sunder/absint/check"
	"github.com/sunder/sunder/absint/result"
	"github.com/sunder/sunder/report"
)

// maxOfKind is how many assumptions of one kind get a line each.
const maxOfKind = 5

// WriteSummary writes what closes a run: malformed sunder:ignore comments, the
// assumptions and the counts. It counts failed inputs, and leaves naming them to the caller.
func WriteSummary(w io.Writer, r *report.Report, style Style) error {
	p := newPrinter(w, style)
	for _, problem := range r.Problems {
		p.line(p.diagnostic(problem.Pos, magenta, "warning", problem.Message))
	}
	p.assumptions(r.Result.Assumptions)

	s := r.Summary
	files := count(s.Files, "file")
	if s.Failures > 0 {
		files += ", " + p.paint(red, count(s.Failures, "input")+" failed")
	}
	p.line(files, fmt.Sprintf(", %d of %s reached, ", s.FunctionsReached, count(s.Functions, "function")), count(s.Assumptions, "assumption"))
	p.line(count(s.Checks, "check"), fmt.Sprintf(": %d proved, %d unreachable, %d not proved", s.Proved, s.Unreachable, s.Checks-s.Proved-s.Unreachable))
	p.findingCounts(r)
	return p.Flush()
}

func (p printer) findingCounts(r *report.Report) {
	s := r.Summary
	var parts []string
	hidden, lowestHidden := 0, check.Error
	add := func(level check.Level, n int, text string) {
		if n > 0 {
			text = p.paint(levelColors[level], text)
		}
		if n > 0 && level < r.Show {
			hidden, lowestHidden = hidden+n, level
		}
		parts = append(parts, text)
	}
	add(check.Error, s.Errors, count(s.Errors, "error"))
	add(check.Warning, s.Warnings, count(s.Warnings, "warning"))
	if s.NeedFailure > 0 {
		parts[1] += fmt.Sprintf(" (%d only if an allocation fails)", s.NeedFailure)
	}
	add(check.Unproven, s.Unproven, fmt.Sprintf("%d unproven", s.Unproven))
	if s.Suppressed > 0 {
		parts = append(parts, fmt.Sprintf("%d suppressed", s.Suppressed))
	}
	if s.Baselined > 0 {
		parts = append(parts, fmt.Sprintf("%d in the baseline", s.Baselined))
	}
	hint := ""
	if hidden > 0 {
		hint = p.paint(faint, fmt.Sprintf(" (--show %s lists %d more)", lowestHidden, hidden))
	}
	p.line(strings.Join(parts, ", "), hint)
}

// assumptions lists them by kind. Past the first few of a kind it gives only their subjects.
func (p printer) assumptions(all []result.Assumption) {
	if len(all) == 0 {
		return
	}
	p.line(p.paint(bold, "Assumptions:"))
	all = slices.Clone(all)
	slices.SortStableFunc(all, func(a, b result.Assumption) int { return strings.Compare(a.Kind, b.Kind) })
	var subjects []string
	start := 0
	for i, a := range all {
		a.Message, _, _ = strings.Cut(a.Message, "\n")
		if i-start >= maxOfKind && a.Subject != "" {
			subjects = append(subjects, a.Subject)
		} else if a.Pos.File == "" {
			p.line("  ", p.paint(plain, a.Message))
		} else {
			p.line("  ", p.paint(plain, a.Pos.String()+": "+a.Message))
		}
		if i+1 == len(all) || all[i+1].Kind != a.Kind {
			if len(subjects) > 0 {
				p.wrapped("  ", fmt.Sprintf("and %d more like it: %s", len(subjects), strings.Join(subjects, ", ")))
			}
			start, subjects = i+1, nil
		}
	}
}
