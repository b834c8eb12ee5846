// Package result is what an analysis finds out. Every reporter reads this model.
package result

import (
	"github.com/sunder/sunder/absint/check"
	"github.com/sunder/sunder/ir"
)

// Result is the outcome for one program or several. All lists are sorted by position.
type Result struct {
	Findings    []Finding    `json:"findings"` // one per position and rule
	Checks      []Check      `json:"checks"`   // one per position
	Assumptions []Assumption `json:"assumptions"`
	Functions   []Function   `json:"functions"` // those with a body
	Points      []Point      `json:"points,omitempty"`
}

// Finding is a check that was not proved.
type Finding struct {
	Rule     check.Rule  `json:"rule"`
	Level    check.Level `json:"level"`
	Pos      ir.Pos      `json:"position"`
	Function string      `json:"function"`
	Message  string      `json:"message"`
	// Notes lead from cause to fault: declaration or allocation, release, and so on.
	Notes []Note `json:"notes,omitempty"`
	// Calls is one chain of calls that reaches the fault, innermost first.
	Calls []Note `json:"calls,omitempty"`
	// Steps is a path to the fault, in the order of execution. An unproven finding has none.
	Steps []Step `json:"steps,omitempty"`
	// Related are the other effects of the same cause, and the other ways in which a block is lost.
	Related []Note `json:"related,omitempty"`
	// NeedsFailure is set if an allocation fails on the path.
	NeedsFailure bool `json:"needsFailure,omitempty"`
}

// Step is one moment of a path.
type Step struct {
	Pos     ir.Pos `json:"position"`
	Message string `json:"message"`
	// Depth counts the calls that are under way.
	Depth int `json:"depth"`
	// Key is set for the few steps that explain the fault.
	Key bool `json:"key,omitempty"`
	// After is, for the fault, the line of the same function that ran before its own, or 0.
	After int32 `json:"after,omitempty"`
}

// Note is a remark on another place, such as "'slots' is declared here".
type Note struct {
	Pos     ir.Pos `json:"position"`
	Message string `json:"message"`
}

// Check is an operation that can go wrong, with its highest verdict.
type Check struct {
	Pos   ir.Pos      `json:"position"`
	Level check.Level `json:"level"`
}

// Assumption is something that the verdicts rely on. There is one per kind and subject.
type Assumption struct {
	Kind    string `json:"kind"`     // such as "unknown-function" or "threads"
	Subject string `json:"subject"`  // such as the function's name; may be empty
	Message string `json:"message"`  // one sentence
	Pos     ir.Pos `json:"position"` // the first place where it matters; may be zero
}

// Function says whether an entry reaches a function, and what its analysis cost.
type Function struct {
	Name    string `json:"name"`
	Pos     ir.Pos `json:"position"`
	Reached bool   `json:"reached"`
	Steps   int64  `json:"steps"` // abstract instructions executed in its own body
}
