package absint

import (
	"cmp"
	"context"
	"fmt"
	"os"
	"runtime/debug"

	"golang.org/x/sync/errgroup"

	"github.com/sunder/sunder/absint/internal/flow"
	"github.com/sunder/sunder/absint/internal/interp"
	"github.com/sunder/sunder/absint/result"
	"github.com/sunder/sunder/ir"
)

// prove finds the checks that are safe. Each of the others is a finding.
func prove(ctx context.Context, p *ir.Program, entries []interp.Entry, precision int, o Options) (*result.Result, error) {
	tuning, err := interp.ParseTuning(cmp.Or(o.Tuning, os.Getenv("SUNDER_TUNING")))
	if err != nil {
		return nil, fmt.Errorf("SUNDER_TUNING: %w", err)
	}
	config := &interp.Config{
		Tuning: tuning,
		Facts:  interp.NewFacts(p), Values: o.Values, Memory: o.Memory, Precision: precision,
		MallocNeverFails: o.MallocNeverFails, Library: entries[0].Kind == interp.Exported, Observe: o.Observe.filter(),
	}
	if o.Shards > 1 {
		var mine []interp.Entry
		for i := o.Shard; i < len(entries); i += o.Shards {
			mine = append(mine, entries[i])
		}
		entries = mine
	}
	total, started := inventory(config), map[*ir.Function]bool{}
	// Each wave analyses, for any caller, the functions that the last one did not follow.
	for len(entries) > 0 {
		found, apart, err := runAll(ctx, config, entries, o.Jobs)
		if err != nil {
			return nil, err
		}
		total, entries = result.Merge(total, found), nil
		for _, f := range apart {
			if !started[f] {
				started[f], entries = true, append(entries, interp.Entry{Func: f, Kind: interp.Apart})
			}
		}
	}
	return total, nil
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

func runAll(ctx context.Context, c *interp.Config, entries []interp.Entry, jobs int) (*result.Result, []*ir.Function, error) {
	outcomes := make([]*interp.Outcome, len(entries))
	group, ctx := errgroup.WithContext(ctx)
	group.SetLimit(max(jobs, 1))
	for i, entry := range entries {
		group.Go(func() (err error) {
			defer func() {
				if cause := recover(); cause != nil {
					err = fmt.Errorf("internal error in the analysis of '%s': %v\n%s", entry.Func.Name, cause, debug.Stack())
				}
			}()
			outcomes[i], err = interp.Run(ctx, c, entry)
			return err
		})
	}
	if err := group.Wait(); err != nil {
		return nil, nil, err
	}
	var parts []*result.Result
	var apart []*ir.Function
	for _, outcome := range outcomes {
		parts, apart = append(parts, &outcome.Result), append(apart, outcome.Apart...)
	}
	return result.Merge(parts...), apart, nil
}
