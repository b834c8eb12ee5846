package html

import (
	"maps"
	"slices"
	"unicode/utf16"

	"github.com/sunder/sunder/absint/check"
	"github.com/sunder/sunder/absint/result"
	"github.com/sunder/sunder/ir"
	"github.com/sunder/sunder/report"
	"github.com/sunder/sunder/report/internal/diagram"
)

// page is the data that the scripts read.
type page struct {
	Summary  report.Summary        `json:"summary"`
	Show     check.Level           `json:"show"` // the lowest level listed at first
	Findings []finding             `json:"findings"`
	Advice   map[check.Rule]string `json:"advice"`
	Lists    []list                `json:"lists"`
	Files    []file                `json:"files"`
	Legend   []diagram.Symbol      `json:"legend"`

	// Points refer to these by index.
	Functions []string      `json:"functions"`
	Objects   []object      `json:"objects"`
	Headers   []header      `json:"headers"`
	Rows      []diagram.Row `json:"rows"`
}

type file struct {
	Name    string   `json:"name"`
	Lines   []string `json:"lines"`
	Missing bool     `json:"missing,omitempty"`
	Checks  [][3]int `json:"checks,omitempty"` // line, column in UTF-16 units from 0, and level
	Points  []point  `json:"points,omitempty"`
}

type note struct {
	File    int    `json:"file"` // in page.Files, or -1
	Line    int32  `json:"line"`
	Message string `json:"message"`
}

type finding struct {
	note
	Rule     check.Rule  `json:"rule"`
	Level    check.Level `json:"level"`
	Function string      `json:"function"`
	Notes    []note      `json:"notes,omitempty"`
	Steps    []step      `json:"steps,omitempty"`
	Related  []note      `json:"related,omitempty"`
}

type step struct {
	note
	Depth int   `json:"depth"`
	Key   bool  `json:"key,omitempty"`
	After int32 `json:"after,omitempty"`
}

// list is a section under the findings.
type list struct {
	Title string `json:"title"`
	Open  bool   `json:"open"`
	Notes []note `json:"notes"`
}

// fileNames is sorted. It has the files whose text goes into the page.
type fileNames []string

func filesOf(r *result.Result) fileNames {
	set := map[string]bool{}
	for _, c := range r.Checks {
		set[c.Pos.File] = true
	}
	for _, f := range r.Functions {
		set[f.Pos.File] = true
	}
	for _, p := range r.Points {
		set[p.Pos.File] = true
	}
	for _, f := range r.Findings {
		set[f.Pos.File] = true
		for _, n := range slices.Concat(f.Notes, f.Calls, f.Related) {
			set[n.Pos.File] = true
		}
		for _, s := range f.Steps {
			set[s.Pos.File] = true
		}
	}
	delete(set, "")
	return slices.Sorted(maps.Keys(set))
}

// note links to a place, or spells it if its file is not in the page.
func (names fileNames) note(pos ir.Pos, message string) note {
	if index, found := slices.BinarySearch(names, pos.File); found {
		return note{index, pos.Line, message}
	}
	if pos.File != "" {
		message = pos.String() + ": " + message
	}
	return note{-1, 0, message}
}

func newPage(r *report.Report) *page {
	names := filesOf(r.Result)
	p := &page{
		Summary: r.Summary, Show: r.Show, Legend: diagram.Legend, Lists: listsOf(r, names),
		Findings: []finding{}, Advice: map[check.Rule]string{}, Files: make([]file, len(names)),
	}
	for _, f := range r.Standing {
		entry := finding{note: names.note(f.Pos, f.Message), Rule: f.Rule, Level: f.Level, Function: f.Function}
		for _, n := range slices.Concat(f.Notes, f.Calls) {
			entry.Notes = append(entry.Notes, names.note(n.Pos, n.Message))
		}
		for _, s := range f.Steps {
			entry.Steps = append(entry.Steps, step{names.note(s.Pos, s.Message), s.Depth, s.Key, s.After})
		}
		for _, n := range f.Related {
			entry.Related = append(entry.Related, names.note(n.Pos, n.Message))
		}
		p.Findings = append(p.Findings, entry)
	}
	slices.SortStableFunc(p.Findings, func(a, b finding) int { return int(b.Level) - int(a.Level) })
	for _, doc := range check.Docs() {
		p.Advice[doc.Rule] = doc.Advice
	}

	checks, points := map[string][]result.Check{}, map[string][]*result.Point{}
	for _, c := range r.Result.Checks {
		checks[c.Pos.File] = append(checks[c.Pos.File], c)
	}
	for i, at := range r.Result.Points {
		if at.Kind == result.AfterLine {
			points[at.Pos.File] = append(points[at.Pos.File], &r.Result.Points[i])
		}
	}
	shared := states{latest: map[string]described{}}
	for i, name := range names {
		p.Files[i] = newFile(name, r.Lines(name), checks[name], shared.encode(points[name]))
	}
	p.Functions, p.Objects, p.Headers, p.Rows = shared.functions.items, shared.objects.items, shared.headers.items, shared.rows.items
	return p
}

func newFile(name string, lines []string, checks []result.Check, points []point) file {
	f := file{Name: name, Lines: lines, Points: points, Missing: lines == nil}
	if f.Missing {
		f.Lines = []string{}
	}
	for _, c := range checks {
		column := 0
		if c.Pos.Line >= 1 && int(c.Pos.Line) <= len(lines) {
			line := lines[c.Pos.Line-1]
			column = len(utf16.Encode([]rune(line[:min(max(int(c.Pos.Column)-1, 0), len(line))])))
		}
		f.Checks = append(f.Checks, [3]int{int(c.Pos.Line), column, int(c.Level)})
	}
	return f
}

func listsOf(r *report.Report, names fileNames) []list {
	failures := list{Title: "Inputs not analysed", Open: true}
	for _, f := range r.Failures {
		failures.Notes = append(failures.Notes, names.note(ir.Pos{File: f.File}, f.Message))
	}
	problems := list{Title: "Malformed ignore comments", Open: true}
	for _, n := range r.Problems {
		problems.Notes = append(problems.Notes, names.note(n.Pos, n.Message))
	}
	assumptions := list{Title: "Assumptions", Open: len(r.Standing) == 0}
	for _, a := range r.Result.Assumptions {
		assumptions.Notes = append(assumptions.Notes, names.note(a.Pos, a.Message))
	}
	unreached := list{Title: "Functions not reached"}
	for _, f := range r.Result.Functions {
		if !f.Reached {
			unreached.Notes = append(unreached.Notes, names.note(f.Pos, f.Name))
		}
	}
	return slices.DeleteFunc([]list{failures, problems, assumptions, unreached}, func(l list) bool { return l.Notes == nil })
}
