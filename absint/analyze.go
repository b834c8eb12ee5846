package absint

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"runtime/debug"
	"slices"

	"golang.org/x/sync/errgroup"

	"github.com/sunder/sunder/absint/internal/flow"
	"github.com/sunder/sunder/absint/internal/interp"
	"github.com/sunder/sunder/absint/internal/snapshot"
	"github.com/sunder/sunder/absint/result"
	"github.com/sunder/sunder/ir"
)

// Analyze runs the program from its entries and judges every check.
func Analyze(ctx context.Context, p *ir.Program, o Options) (*result.Result, error) {
	precision := cmp.Or(o.Precision, DefaultPrecision)
	switch {
	case o.Values == nil || o.Memory == nil:
		return nil, errors.New("the options need a value domain and a memory domain")
	case precision < MinPrecision || precision > MaxPrecision:
		return nil, fmt.Errorf("the precision must be from %d to %d", MinPrecision, MaxPrecision)
	}
	entries, err := entriesOf(p, o.Entries)
	if err != nil {
		return nil, err
	}
	config := &interp.Config{
		Facts: interp.NewFacts(p), Values: o.Values, Memory: o.Memory, Precision: precision,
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
	total = result.Merge(total, caveats(p, total.Functions))
	total.Points = snapshot.JoinPoints(total.Points)
	return total, nil
}

func entriesOf(p *ir.Program, names []string) ([]interp.Entry, error) {
	var entries []interp.Entry
	add := func(kind interp.Kind, wanted func(*ir.Function) bool) bool {
		before := len(entries)
		for _, f := range p.Functions {
			if f.Blocks != nil && wanted(f) {
				entries = append(entries, interp.Entry{Func: f, Kind: kind})
			}
		}
		return len(entries) > before
	}
	for _, name := range names {
		if !add(interp.Start, func(f *ir.Function) bool { return f.Name == name || f.Symbol == name }) {
			return nil, fmt.Errorf("the entry '%s' is not a function that the program defines", name)
		}
	}
	isLibraryEntry := func(f *ir.Function) bool {
		return f.Exported || slices.Contains(p.Constructors, f) || slices.Contains(p.Destructors, f)
	}
	if len(names) == 0 && !add(interp.Start, func(f *ir.Function) bool { return f.Symbol == "main" }) && !add(interp.Exported, isLibraryEntry) {
		return nil, errors.New("nothing to analyse: the program has neither main nor an exported function")
	}
	return entries, nil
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

// caveats lists what lowering assumed of the functions that were reached.
func caveats(p *ir.Program, functions []result.Function) *result.Result {
	reached := map[result.Function]bool{}
	for _, f := range functions {
		reached[result.Function{Name: f.Name, Pos: f.Pos}] = f.Reached
	}
	var all result.Result
	for _, f := range p.Functions {
		for _, c := range f.Caveats {
			if reached[result.Function{Name: f.Name, Pos: f.Pos}] {
				all.Assumptions = append(all.Assumptions, result.Assumption{Kind: c.Kind, Message: c.Message, Pos: c.Pos})
			}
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

func (o Observe) filter() func(result.PointKind, *ir.Function, ir.Pos) bool {
	if !o.Blocks && !o.Lines && !o.Exits {
		return nil
	}
	return func(kind result.PointKind, f *ir.Function, pos ir.Pos) bool {
		if o.Function != "" && o.Function != f.Name && o.Function != f.Symbol || o.File != "" && o.File != pos.File {
			return false
		}
		return kind == result.BlockEntry && o.Blocks || kind == result.Exit && o.Exits ||
			kind == result.AfterLine && o.Lines && (o.Line == 0 || o.Line == pos.Line)
	}
}
