package absint

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"time"

	"github.com/sunder/sunder/absint/internal/interp"
	"github.com/sunder/sunder/absint/internal/reuse"
	"github.com/sunder/sunder/absint/internal/witness"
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
	started := time.Now()
	config, err := study(p, entries, precision, o)
	if err != nil {
		return nil, err
	}
	if o.Cache != nil {
		defer o.Cache.update(ctx, config.Store)
	}
	surveyed, searches := config.Survey, witness.Begin(ctx, p, searchConfig(entries, config, o))
	defer searches.Close()
	total, barriers, err := prove(ctx, config, entries, o)
	if err != nil {
		return nil, err
	}
	search := ctx
	if o.Partial {
		var stop context.CancelFunc
		search, stop = searchContext(ctx, started)
		defer stop()
	}
	if err := searches.Rank(search, total, barriers); err != nil {
		return nil, err
	}
	total = result.Merge(total, caveats(p, total.Functions), plainDeviceAccesses(surveyed, total))
	if err := ctx.Err(); err != nil && o.Partial {
		total.Points = nil // they would miss the calls that were not analysed
		return total, err
	}
	total.Points = joinPoints(total.Points, surveyed)
	return total, nil
}

func (c *Cache) update(ctx context.Context, s *reuse.Store) {
	if c.Reused, c.Redone = 0, 0; s == nil {
		return
	}
	// An analysis that was cut short has not got to all that the last one left.
	if c.Reused, c.Redone = int(s.Reused.Load()), int(s.Redone.Load()); ctx.Err() == nil || !s.IsWarm() {
		c.Data = s.Save()
	}
}

func searchConfig(entries []interp.Entry, config *interp.Config, o Options) witness.Config {
	c := witness.Config{
		Survey: config.Survey, Store: config.Store, Library: entries[0].Kind == interp.Exported,
		MallocNeverFails: o.MallocNeverFails, Precision: config.Precision, Crew: config.Summaries.Crew, Partial: o.Partial,
	}
	for _, entry := range entries {
		c.Entries = append(c.Entries, entry.Func)
	}
	return c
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
