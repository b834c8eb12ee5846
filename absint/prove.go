package absint

import (
	"cmp"
	"context"
	"fmt"
	"os"
	"runtime/debug"
	"slices"
	"sync/atomic"

	"golang.org/x/sync/errgroup"

	"github.com/sunder/sunder/absint/check"
	"github.com/sunder/sunder/absint/internal/crew"
	"github.com/sunder/sunder/absint/internal/flow"
	"github.com/sunder/sunder/absint/internal/interp"
	"github.com/sunder/sunder/absint/internal/ownership"
	"github.com/sunder/sunder/absint/internal/pending"
	"github.com/sunder/sunder/absint/internal/reuse"
	"github.com/sunder/sunder/absint/result"
	"github.com/sunder/sunder/ir"
)

// study finds out what is known of a program before it is run.
func study(p *ir.Program, entries []interp.Entry, precision int, o Options) (*interp.Config, error) {
	tuning, err := interp.ParseTuning(cmp.Or(o.Tuning, os.Getenv("SUNDER_TUNING")))
	if err != nil {
		return nil, fmt.Errorf("SUNDER_TUNING: %w", err)
	}
	isLibrary := entries[0].Kind == interp.Exported
	var functions []*ir.Function
	for _, entry := range entries {
		functions = append(functions, entry.Func)
	}
	config := interp.NewConfig(interp.Config{
		Values: o.Values, Memory: o.Memory, Precision: precision, Tuning: tuning, Reentered: isLibrary,
		MallocNeverFails: o.MallocNeverFails, Library: isLibrary && len(o.Entries) == 0, Observe: o.Observe.filter(),
	}, p, functions)
	config.Summaries.Crew = crew.New(o.Jobs)
	if o.Cache != nil && config.Observe == nil {
		// With no store, all is merely analysed again.
		config.Store, _ = reuse.Open(o.Cache.Data, config.Inputs(), o.Jobs)
	}
	return config, nil
}

// prove finds the checks that are safe. Each of the others is a finding. It also returns the barriers of each way of proving.
func prove(ctx context.Context, config *interp.Config, entries []interp.Entry, o Options) (*result.Result, []pending.Barriers, error) {
	isLibrary := config.Reentered
	roots := []pending.Root{interp.Prelude(ctx, config, entries[0].Func)}
	if isLibrary {
		entries = nil
		for _, f := range slices.Concat(config.Survey.Entries, config.Survey.AtExit) {
			if f.Blocks != nil {
				entries = append(entries, interp.Entry{Func: f, Kind: interp.Exported})
			}
		}
		var err error
		if entries, err = withLaws(ctx, config, entries); err != nil {
			return nil, nil, err
		}
	}
	settled, err := settle(ctx, config, roots, entries)
	if err == nil && ctx.Err() == nil && isLibrary {
		ownership.Discharge(ctx, config.Survey, settled)
	}
	found, barriers := settled.Result, []pending.Barriers{settled.Barriers}
	// Following calls proves most if it gets to the end. Once it has not, the summaries alone may prove more.
	if err == nil && ctx.Err() == nil && !isLibrary && config.Summaries.WereWanted() && (config.Follow == nil || *config.Follow > 0) {
		entries = slices.Clone(entries)
		entries[0].Modular = true
		modular, failure := settle(ctx, config, roots, entries)
		if err = failure; err == nil && ctx.Err() == nil {
			found, barriers = meet(found, modular.Result, append(settled.StandIns, modular.StandIns...)), append(barriers, modular.Barriers)
		}
	}
	if !o.Partial {
		err = cmp.Or(err, ctx.Err())
	}
	if err != nil {
		return nil, nil, err
	}
	return result.Merge(inventory(config), found), barriers, nil
}

// settle analyses the entries, and then in waves the functions that they let unknown code call.
func settle(ctx context.Context, c *interp.Config, roots []pending.Root, entries []interp.Entry) (pending.Outcome, error) {
	started := map[*ir.Function]bool{}
	var cancelled []interp.Entry
	for len(entries) > 0 {
		found, err := runAll(ctx, c, entries)
		if err != nil {
			return pending.Outcome{}, err
		}
		for i, root := range found {
			if root.Notes == nil {
				cancelled = append(cancelled, entries[i])
			} else {
				roots = append(roots, root)
			}
		}
		entries = nil
		for _, f := range slices.Concat(pending.Callbacks(roots), c.CalledAtAnyTime()) {
			if !started[f] {
				started[f], entries = true, append(entries, interp.Entry{Func: f, Kind: interp.Callback})
			}
		}
	}
	if len(cancelled) > 0 {
		roots = append(roots, interp.CutOff(c, cancelled)...)
	}
	return pending.Settle(c.Survey, roots), nil
}

// meet combines two sound results for one program. The first fault of an execution is a finding of both, so a check
// is safe if either says so, but for the findings that stand in for others. The two may name a fault by different rules.
func meet(a, b *result.Result, standIns []ir.Pos) *result.Result {
	levels := map[ir.Pos]check.Level{}
	for _, c := range b.Checks {
		levels[c.Pos] = c.Level
	}
	least := map[ir.Pos]check.Level{}
	for _, c := range a.Checks {
		least[c.Pos] = min(c.Level, levels[c.Pos])
	}
	for _, pos := range standIns {
		least[pos] = check.Error
	}
	both := result.Merge(a, &result.Result{Checks: b.Checks, Findings: b.Findings, Assumptions: b.Assumptions})
	for i, c := range both.Checks {
		both.Checks[i].Level = min(c.Level, least[c.Pos])
	}
	both.Findings = slices.DeleteFunc(both.Findings, func(f result.Finding) bool { return least[f.Pos] <= check.Proved })
	return both
}

// inventory lists all functions, checks and points as not reached.
func inventory(c *interp.Config) *result.Result {
	var all result.Result
	for _, f := range c.Facts.Program.Functions {
		if f.Blocks == nil {
			continue
		}
		all.Functions = append(all.Functions, result.Function{Name: f.Name, Pos: f.Pos})
		for _, b := range f.Blocks {
			for _, v := range b.Instrs {
				if flow.IsCheck(v) {
					all.Checks = append(all.Checks, result.Check{Pos: v.Pos})
				}
			}
		}
		if c.Observe != nil {
			all.Points = append(all.Points, interp.Points(c, f)...)
		}
	}
	return &all
}

// runAll analyses the entries. Once a summary is wanted, idle jobs prepare the others, callees first.
func runAll(ctx context.Context, c *interp.Config, entries []interp.Entry) (roots []pending.Root, err error) {
	roots = make([]pending.Root, len(entries))
	var nextComponent, nextEntry atomic.Int64
	done, finish := context.WithCancel(ctx)
	defer finish()
	prepare := func() {
		for i := int(nextComponent.Add(1)) - 1; i < c.Summaries.Len() && done.Err() == nil; i = int(nextComponent.Add(1)) - 1 {
			c.Summaries.Prepare(ctx, i)
		}
	}
	var group errgroup.Group
	workers := c.Summaries.Crew
	for job := range workers.Jobs() {
		group.Go(func() (err error) {
			if entries[0].Kind == interp.Start && job > 0 {
				select {
				case <-c.Summaries.Wanted:
					workers.Work(prepare)
				case <-done.Done():
				}
				return nil
			}
			defer finish()
			workers.Work(func() {
				if entries[0].Kind == interp.Exported {
					prepare()
				}
				for i := int(nextEntry.Add(1)) - 1; i < len(entries) && err == nil && ctx.Err() == nil; i = int(nextEntry.Add(1)) - 1 {
					roots[i], err = runOne(ctx, c, entries[i])
				}
			})
			return err
		})
	}
	workers.Wait(func() { err = group.Wait() })
	return roots, err
}

func runOne(ctx context.Context, c *interp.Config, entry interp.Entry) (_ pending.Root, err error) {
	defer func() {
		if cause := recover(); cause != nil {
			err = fmt.Errorf("internal error in the analysis of '%s': %v\n%s", entry.Func.Name, cause, debug.Stack())
		}
	}()
	return interp.Run(ctx, c, entry), nil
}
