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
	// Cache, if not nil, spares the work that an earlier analysis has done. It never changes the result, and is not used with Observe.
	Cache *Cache
}

// Cache carries summaries and searches from the analysis of one version of a program to that of the next.
type Cache struct {
	// Data is read and then replaced by Analyze, and may be empty at first. It must come
	// from the same build of this package, with the same Values and Memory.
	Data []byte
	// Reused and Redone count the parts of the last analysis that were taken from Data, and those that were not.
	Reused, Redone int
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
