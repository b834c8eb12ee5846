package main

import (
	"cmp"
	"fmt"
	"path/filepath"
	"slices"
	"strings"
	"time"

	"github.com/sunder/sunder/absint/result"
)

const costliestShown = 10

// printStats answers --stats. The stages add up the time of all workers, so they may exceed the total.
func (s *session) printStats(functions []result.Function, reporting time.Duration) {
	if !s.flags.Stats {
		return
	}
	var out strings.Builder
	out.WriteString("time per stage, over all workers\n")
	stage := func(name string, spent time.Duration) { fmt.Fprintf(&out, "  %-8s %9.3f s\n", name, spent.Seconds()) }
	stage("compile", s.Stats.Compile.Total())
	stage("parse", s.Stats.Parse.Total())
	stage("lower", s.Stats.Lower.Total())
	stage("link", s.Stats.Link.Total())
	stage("analyse", s.Stats.Analyze.Total())
	stage("report", reporting)
	stage("elapsed", time.Since(s.started))
	fmt.Fprintf(&out, "from the cache: %d units, %d results\n", s.Stats.CachedUnits.Load(), s.Stats.CachedResults.Load())
	if reused, redone := s.Stats.ReusedParts.Load(), s.Stats.RedoneParts.Load(); reused+redone > 0 {
		fmt.Fprintf(&out, "summaries and searches: %d from the cache, %d made anew\n", reused, redone)
	}

	functions = slices.DeleteFunc(slices.Clone(functions), func(f result.Function) bool { return f.Steps == 0 })
	slices.SortStableFunc(functions, func(a, b result.Function) int { return cmp.Compare(b.Steps, a.Steps) })
	var total int64
	for _, f := range functions {
		total += f.Steps
	}
	if total > 0 {
		fmt.Fprintf(&out, "costliest functions, of %d steps\n", total)
	}
	for _, f := range functions[:min(len(functions), costliestShown)] {
		fmt.Fprintf(&out, "  %12d %3d%%  %s (%s:%d)\n", f.Steps, 100*f.Steps/total, f.Name, filepath.Base(f.Pos.File), f.Pos.Line)
	}
	s.env.say("%s", out.String())
}
