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
	var functions []*ir.Function
	for _, m := range k.members {
		functions = append(functions, m.needs.Function)
	}
	task := reuse.Task{Name: reuse.Name(s.config.Store, functions), Summarises: functions[0], Solve: s.unitsBelow(ctx, k.index)}
	all, unit, found := reuse.Find[[]*summary.Summary](s.config.Store, task)
	if found {
		for i, m := range k.members {
			m.summary, m.needs = all[i], all[i].Needs
		}
		k.unit = unit
		return
	}
	if !k.recursive || len(k.members) > maxIterated || !s.iterate(ctx, k) {
		s.solveOnce(ctx, k)
	}
	reads, isBlind := k.reads, false
	if k.reads = (reuse.Reads{}); ctx.Err() != nil || s.config.Store == nil {
		return
	}
	for _, m := range k.members {
		all, isBlind = append(all, m.summary), isBlind || m.calledBlindly
	}
	if isBlind {
		// An opaque summary depends on which functions lie below.
		reads.Functions = append(reads.Functions, s.config.Survey.Below(task.Summarises)...)
	}
	k.unit = reuse.Keep(s.config.Store, task, reads, all)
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
