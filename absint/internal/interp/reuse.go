package interp

import (
	"context"
	"fmt"

	"github.com/sunder/sunder/absint/internal/pending"
	"github.com/sunder/sunder/absint/internal/reuse"
	"github.com/sunder/sunder/absint/internal/summary"
	"github.com/sunder/sunder/ir"
)

// This file has the ways to the outcomes of an earlier run.

// Inputs returns what the analyses of a program can read. It leaves out the domains.
func (c *Config) Inputs() reuse.Inputs {
	follow := int64(-1)
	if c.Follow != nil {
		follow = *c.Follow
	}
	options := *c
	options.Facts, options.Survey, options.Concurrency, options.Summaries, options.Store = nil, nil, nil, nil, nil
	options.Values, options.Memory, options.Follow, options.atlas, options.endedGlobally = nil, nil, nil, nil, nil
	options.exitPlan = nil // only the run from the start reads it
	return reuse.Inputs{Survey: c.Survey, Facts: c.Facts, Concurrency: c.Concurrency, Options: fmt.Sprintf("%#v %d", options, follow), Weight: c.Summaries.weightOf}
}

// noteReads adds what the run has read.
func (r *run) noteReads(all *reuse.Reads) {
	for _, fn := range r.met {
		all.Functions = append(all.Functions, fn.Function)
	}
	all.Symbols, all.Units = append(all.Symbols, r.reads.Symbols...), append(all.Units, r.reads.Units...)
	all.Everything = all.Everything || r.stopped
}

// unitsBelow returns how to get at the summaries of the components before an index.
func (s *Summaries) unitsBelow(ctx context.Context, index int) func(*ir.Function) *reuse.Unit {
	return func(f *ir.Function) *reuse.Unit {
		callee := s.of[f]
		if callee == nil || callee.index >= index {
			return nil
		}
		s.want()
		s.solve(ctx, callee.component)
		return callee.unit
	}
}

// solveOrFind gives a component its summaries.
func (s *Summaries) solveOrFind(ctx context.Context, k *component) {
	store := s.config.Store
	// An opaque summary depends on which functions lie below.
	var setup struct{ members, below []*ir.Function }
	for _, m := range k.members {
		setup.members = append(setup.members, m.needs.Function)
	}
	if k.recursive && store != nil {
		setup.below = s.config.Survey.Below(setup.members[0])
	}
	task := reuse.Task{Name: reuse.Name(store, setup), Solve: s.unitsBelow(ctx, k.index)}
	all, units, found := reuse.Find[[]*summary.Summary](store, task)
	if !found {
		if !k.recursive || len(k.members) > maxIterated || !s.iterate(ctx, k) {
			s.solveOnce(ctx, k)
		}
		for _, m := range k.members {
			all = append(all, m.summary)
		}
		if store != nil && ctx.Err() == nil {
			units = reuse.Keep(store, task, k.reads, all)
		}
		k.reads = reuse.Reads{}
	}
	for i, unit := range units {
		m := k.members[i]
		m.summary, m.needs, m.unit = all[i], all[i].Needs, unit
	}
}

// Run analyses one entry. If that is cancelled, the root has no notes.
func Run(ctx context.Context, c *Config, entry Entry) pending.Root {
	store := c.Store
	if entry.Kind == Start {
		// Its budget goes by the size of the whole program, so any edit may change it.
		store = nil
	}
	task := reuse.Task{Name: reuse.Name(store, entry), Solve: c.Summaries.unitsBelow(ctx, c.Summaries.Len())}
	root, _, found := reuse.Find[pending.Root](store, task)
	if found {
		return root
	}
	r := newRun(ctx, c, entry, summary.NewNeeds(c.Survey, entry.Func))
	if root = r.runEntry(); ctx.Err() == nil {
		var reads reuse.Reads
		r.noteReads(&reads)
		reuse.Keep(store, task, reads, root)
	}
	return root
}
