// Package ledger holds everything that a report is drawn from, in a form that
// needs no source files and is the same on every machine. A shard's SARIF carries
// its ledger, so that merging can decide anew what to show and what to count.
package ledger

import (
	"fmt"
	"slices"

	"github.com/sunder/sunder/absint/check"
	"github.com/sunder/sunder/absint/result"
	"github.com/sunder/sunder/ir"
)

// Ledger names files by their URIs.
type Ledger struct {
	Setup    Setup          `json:"setup"`
	Shard    int            `json:"shard"`
	Result   *result.Result `json:"result"`
	Files    []string       `json:"files"`
	Failures []result.Note  `json:"failures"`
	Problems []result.Note  `json:"problems"`
	// Spots has the positions of findings, notes, assumptions and problems, by Key.
	Spots map[string]Spot `json:"spots"`
	// Digests tell whether two shards saw the same text of a file.
	Digests map[string]string `json:"digests"`
}

// Setup is what the shards of a run have in common.
type Setup struct {
	Version  string       `json:"version"`
	Settings string       `json:"settings"`
	Category string       `json:"category"`
	Shards   int          `json:"shards"`
	Show     check.Level  `json:"show"`
	Disable  []check.Rule `json:"disable"`
	Exclude  []string     `json:"exclude"`
	Baseline []Known      `json:"baseline"`

	FullSeverity bool `json:"fullSeverity,omitempty"`
}

// Spot is what the source says at a position.
type Spot struct {
	// Start and End are columns of UTF-16 units, or 0.
	Start int `json:"start,omitempty"`
	End   int `json:"end,omitempty"`
	// The rest is set where there is a finding.
	GitHub   string       `json:"github,omitempty"`  // GitHub's fingerprint of the line
	Line     string       `json:"line,omitempty"`    // a digest of the line
	Context  string       `json:"context,omitempty"` // a digest of the place in the line, and of the lines around
	Excluded bool         `json:"excluded,omitempty"`
	Ignored  []check.Rule `json:"ignored,omitempty"`
}

// Verdicts returns a copy without invariants, and without costs, which vary with how the work was split.
func (l *Ledger) Verdicts() *Ledger {
	bare, res := *l, *l.Result
	bare.Result, res.Points, res.Functions = &res, nil, slices.Clone(res.Functions)
	for i := range res.Functions {
		res.Functions[i].Steps = 0
	}
	return &bare
}

// Key returns the key of pos in Spots.
func Key(pos ir.Pos) string { return fmt.Sprintf("%s:%d:%d", pos.File, pos.Line, pos.Column) }

// Spot returns what is known about pos.
func (l *Ledger) Spot(pos ir.Pos) Spot { return l.Spots[Key(pos)] }
