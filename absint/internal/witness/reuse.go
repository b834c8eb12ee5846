package witness

import (
	"maps"
	"slices"

	"github.com/sunder/sunder/absint/internal/reuse"
	"github.com/sunder/sunder/ir"
)

// A setup is what a search is given, besides the program.
type setup struct {
	function *ir.Function
	start    start
	setting  string
}

// searchOrFind returns the outcome of a search, which an earlier run may have.
func (all *program) searchOrFind(from start) outcome {
	// The budget of a deep search goes by the size of the whole program, so any edit may change it.
	if all.Store == nil || from.deep {
		return newSearch(all, from).run()
	}
	given := setup{from.fn.Function, from, all.setting}
	given.start.fn = nil
	task := reuse.Task{Name: reuse.Name(all.Store, given)}
	o, _, found := reuse.Find[outcome](all.Store, task)
	if found {
		return o
	}
	s := newSearch(all, from)
	if o = s.run(); all.abandoned.Load() {
		return o
	}
	reads := reuse.Reads{Symbols: slices.Sorted(maps.Keys(s.asked))}
	for fn := range s.activations {
		reads.Functions = append(reads.Functions, fn.Function)
	}
	reuse.Keep(all.Store, task, reads, o)
	return o
}
