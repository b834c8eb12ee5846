// Package json writes reports, invariants and rules for scripts. docs/formats.md has the fields.
package json

import (
	"encoding/json"
	"io"

	"github.com/sunder/sunder/absint/check"
	"github.com/sunder/sunder/absint/result"
	"github.com/sunder/sunder/ir"
	"github.com/sunder/sunder/report"
)

// header starts every document. The version changes when a field goes or changes its meaning.
type header struct {
	FormatVersion int `json:"formatVersion"`
}

var current = header{FormatVersion: 1}

type function struct {
	Name string `json:"name"`
	Pos  ir.Pos `json:"position"`
}

// Write writes the findings that r shows, the summary, and what limits the verdicts.
func Write(w io.Writer, r *report.Report) error {
	unreached := []function{}
	for _, f := range r.Result.Functions {
		if !f.Reached {
			unreached = append(unreached, function{f.Name, f.Pos})
		}
	}
	return encode(w, struct {
		header
		Version     string              `json:"version"`
		Summary     report.Summary      `json:"summary"`
		Findings    []result.Finding    `json:"findings"`
		Assumptions []result.Assumption `json:"assumptions"`
		Failures    []report.Failure    `json:"failures"`
		Problems    []result.Note       `json:"malformedComments"`
		Unreached   []function          `json:"unreachedFunctions"`
	}{current, r.Version, r.Summary, r.Findings, r.Result.Assumptions, r.Failures, r.Problems, unreached})
}

// WriteRules writes the documentation of rules.
func WriteRules(w io.Writer, docs []check.Doc) error {
	return encode(w, struct {
		header
		Rules []check.Doc `json:"rules"`
	}{current, docs})
}

func encode[T any](w io.Writer, document T) error {
	encoder := json.NewEncoder(w)
	encoder.SetEscapeHTML(false)
	encoder.SetIndent("", "  ")
	return encoder.Encode(document)
}
