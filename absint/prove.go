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

	"github.com/sunder/sunder/absint/internal/flow"
	"github.com/sunder/sunder/absint/internal/interp"
	"github.com/sunder/sunder/absint/internal/pending"
	"github.com/sunder/sunder/absint/internal/survey"
	"github.com/sunder/sunder/absint/result"
	"github.com/sunder/sunder/ir"
)

// prove finds the checks that are safe. Each of the others is a finding.
func prove(ctx context.Context, p *ir.Program, entries []interp.Entry, precision int, o Options) (*result.Result, *survey.Survey, error) {
	tuning, err := interp.ParseTuning(cmp.Or(o.Tuning, os.Getenv("SUNDER_TUNING")))
	if err != nil {
		return nil, nil, fmt.Errorf("SUNDER_TUNING: %w", err)
	}
	isLibrary := entries[0].Kind == interp.Exported
	var functions []*ir.Function
	for _, entry := range entries {
		functions = append(functions, entry.Func)
	}
	config := interp.NewConfig(interp.Config{
		Values: o.Values, Memory: o.Memory, Precision: precision, Tuning: tuning,
		MallocNeverFails: o.MallocNeverFails, Library: isLibrary && len(o.Entries) == 0, Observe: o.Observe.filter(),
	}, p, functions)
	roots := []pending.Root{}
	started := map[interp.Entry]bool{}
	if isLibrary {
		entries, roots = nil, append(roots, interp.Prelude(ctx, config, functions[0]))
		for _, f := range slices.Concat(config.Survey.Entries, config.Survey.AtExit) {
			entries = append(entries, interp.Entry{Func: f, Kind: interp.Exported})
		}
	}
	// Each wave analyses the functions that the last one let unknown code call.
	for len(entries) > 0 {
		found, err := runAll(ctx, config, entries, o.Jobs)
		if err != nil {
			return nil, nil, err
		}
		roots, entries = append(roots, found...), nil
		for _, f := range pending.Callbacks(roots) {
			if entry := (interp.Entry{Func: f, Kind: interp.Callback}); !started[entry] {
				started[entry], entries = true, append(entries, entry)
			}
		}
	}
	if err := ctx.Err(); err != nil {
		return nil, nil, err
	}
	return result.Merge(inventory(config), pending.Settle(config.Survey, roots)), config.Survey, nil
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
func runAll(ctx context.Context, c *interp.Config, entries []interp.Entry, jobs int) ([]pending.Root, error) {
	roots := make([]pending.Root, len(entries))
	var nextComponent, nextEntry atomic.Int64
	done, finish := context.WithCancel(ctx)
	defer finish()
	prepare := func() {
		for i := int(nextComponent.Add(1)) - 1; i < c.Summaries.Len() && done.Err() == nil; i = int(nextComponent.Add(1)) - 1 {
			c.Summaries.Prepare(ctx, i)
		}
	}
	var group errgroup.Group
	for job := range max(jobs, 1) {
		group.Go(func() (err error) {
			if entries[0].Kind == interp.Start && job > 0 {
				select {
				case <-c.Summaries.Wanted:
					prepare()
				case <-done.Done():
				}
				return nil
			}
			if entries[0].Kind == interp.Exported {
				prepare()
			}
			defer finish()
			for i := int(nextEntry.Add(1)) - 1; i < len(entries) && err == nil; i = int(nextEntry.Add(1)) - 1 {
				roots[i], err = runOne(ctx, c, entries[i])
			}
			return err
		})
	}
	return roots, group.Wait()
}

func runOne(ctx context.Context, c *interp.Config, entry interp.Entry) (_ pending.Root, err error) {
	defer func() {
		if cause := recover(); cause != nil {
			err = fmt.Errorf("internal error in the analysis of '%s': %v\n%s", entry.Func.Name, cause, debug.Stack())
		}
	}()
	return interp.Run(ctx, c, entry), nil
}
