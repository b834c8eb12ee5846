// Package absint is the abstract interpreter. It runs the shared IR over the
// smash product of a value domain and a memory domain.
package absint

import (
	"github.com/sunder/sunder/absint/memory"
	"github.com/sunder/sunder/absint/value"
)

// The range of Options.Precision.
const (
	MinPrecision     = 1
	DefaultPrecision = 3
	MaxPrecision     = 6
)

// Options configure an analysis. Values and Memory are required.
type Options struct {
	Values value.Domain
	Memory memory.Domain
	// Entries are function names. With none, the entry is main, or else every
	// exported function. Several are called in any order by an unknown client.
	Entries          []string
	MallocNeverFails bool
	// Precision scales every budget. 0 means DefaultPrecision.
	Precision int
	// Jobs is the number of functions analysed at once. It never changes the result.
	Jobs int
	// result.Merge of all shards equals the whole. The entries of a program depend
	// on each other, so each shard analyses them all.
	Shard, Shards int
	// Tuning is for tests of the analysis, and defaults to $SUNDER_TUNING. In a list with commas, "check"
	// turns on a self-check, and "follow=N" takes summaries for all calls after N steps.
	Tuning string
	// With Partial, a cancelled analysis returns a result beside the context's error. What was
	// not analysed is unproven in it, and it has no Points.
	Partial bool
	// Observe selects the invariants to put in Result.Points. They name all
	// variables only if the program was lowered with lower.Options.KeepVariables.
	Observe Observe
}

// Observe selects points. The zero Observe selects none.
type Observe struct {
	Blocks, Lines, Exits bool
	// Function, File and Line narrow the selection when they are set. File is
	// compared with ir.Pos.File, and Line applies to Lines only.
	Function string
	File     string
	Line     int32
}
