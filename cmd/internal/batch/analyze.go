package batch

import (
	"context"
	"fmt"
	"slices"
	"time"

	"golang.org/x/sync/errgroup"

	"github.com/sunder/sunder/absint"
	"github.com/sunder/sunder/absint/domains"
	"github.com/sunder/sunder/absint/result"
	"github.com/sunder/sunder/cmd/internal/cache"
	"github.com/sunder/sunder/frontend/mull"
	"github.com/sunder/sunder/ir"
	"github.com/sunder/sunder/lower"
)

// Analysis is absint.Options with the domains given by name, so that it can be part of a cache key.
type Analysis struct {
	Values           []string
	Memory           string
	MallocNeverFails bool
	Allocators       []ir.Allocator
	Precision        int
	Observe          absint.Observe
	Shard, Shards    int // Shard counts from 0
}

// Options returns the analysis as the engine takes it, or says which domain is unknown.
func (a Analysis) Options() (absint.Options, error) {
	o := absint.Options{MallocNeverFails: a.MallocNeverFails, Precision: a.Precision, Observe: a.Observe}
	var err error
	if o.Values, err = domains.Values(a.Values); err == nil {
		o.Memory, err = domains.Memory(a.Memory)
	}
	return o, err
}

// task is the analysis of one program.
type task struct {
	*Program
	Analysis
}

// share returns this shard's part of the work. Programs are dealt out in turn.
func share(programs []*Program, a Analysis) []task {
	var tasks []task
	shard, shards := a.Shard, max(a.Shards, 1)
	a.Shard, a.Shards = 0, 0
	for i, p := range programs {
		if i%shards != shard {
			continue
		}
		tasks = append(tasks, task{p, a})
	}
	return tasks
}

// Analyze analyses the programs and merges their results. A program that fails joins the Failures, and
// is listed as an assumption. One that runs out of time joins them too, but keeps its result, in which the rest is unproven.
func (b *Batch) Analyze(ctx context.Context, programs []*Program, a Analysis) (*result.Result, error) {
	tasks := share(programs, a)
	jobs := max(b.config.Jobs/max(len(tasks), 1), 1)
	results := make([]*result.Result, len(tasks))
	b.inParallel(ctx, "analysing", len(tasks), func(i int) {
		var err error
		results[i], err = salvaged(ctx, b.config.Timeout, overtime(b.config.Timeout), func(ctx context.Context) (*result.Result, error) {
			return b.cached(ctx, tasks[i], jobs)
		})
		if err != nil {
			f := failureOf(tasks[i].Program, err)
			f.Partial = results[i] != nil
			b.fail(f)
		}
	})
	if ctx.Err() != nil {
		return nil, ctx.Err()
	}
	results = slices.DeleteFunc(results, func(r *result.Result) bool { return r == nil })
	return result.Merge(append(results, &result.Result{Assumptions: b.assumptions()})...), nil
}

// overtime is how long an analysis has, past the timeout, to put its result together. A larger program gets a longer timeout, and needs more.
func overtime(timeout time.Duration) time.Duration { return 10*time.Second + timeout/5 }

// setting spells all that a result depends on, but for the units.
func (b *Batch) setting(t task) string {
	return fmt.Sprintf("%#v %q %t %#v", t.Analysis, t.entries, t.Unused, b.config.Hardware)
}

func (b *Batch) cached(ctx context.Context, t task, jobs int) (*result.Result, error) {
	parts := []string{"result", b.setting(t)}
	for _, u := range t.units {
		parts = append(parts, u.name, absolute(u.name), u.digest.String()) // positions may have either spelling
		for _, file := range u.named {
			parts = append(parts, u.locate(file))
		}
	}
	key := cache.KeyOf(parts...)
	if r, ok := cache.Load[result.Result](b.config.Cache, key); ok {
		b.Stats.CachedResults.Add(1)
		return r, nil
	}
	r, err := b.analyze(ctx, t, jobs)
	if err == nil && !b.unsteady.Load() {
		cache.Store(b.config.Cache, key, r)
	}
	return r, err
}

func (b *Batch) analyze(ctx context.Context, t task, jobs int) (*result.Result, error) {
	options, err := t.Options()
	if err != nil {
		return nil, err
	}
	program, err := b.link(ctx, t.Program, lower.Options{KeepVariables: t.Observe != absint.Observe{}})
	if err != nil {
		return nil, err
	}
	if t.Unused {
		return unreached(program), nil
	}
	for _, allocator := range t.Allocators {
		if err := program.Declare(allocator); err != nil {
			return nil, err
		}
	}
	options.Entries, options.Jobs, options.Partial = t.entries, jobs, b.config.Timeout > 0
	defer b.Stats.Analyze.since(time.Now())
	if b.config.Cache == nil || t.Observe != (absint.Observe{}) {
		return absint.Analyze(ctx, program, options)
	}
	// The key only says where to look: what is found there is checked against the program.
	parts := []string{"summaries", b.setting(t)}
	for _, u := range t.units {
		parts = append(parts, absolute(u.name))
	}
	key, earlier := cache.KeyOf(parts...), &absint.Cache{}
	earlier.Data, _ = b.config.Cache.Get(key)
	options.Cache = earlier
	r, err := absint.Analyze(ctx, program, options)
	if earlier.Redone > 0 {
		b.config.Cache.Put(key, earlier.Data)
	}
	b.Stats.ReusedParts.Add(int64(earlier.Reused))
	b.Stats.RedoneParts.Add(int64(earlier.Redone))
	return r, err
}

func unreached(program *ir.Program) *result.Result {
	var r result.Result
	for _, f := range program.Functions {
		if len(f.Blocks) > 0 {
			r.Functions = append(r.Functions, result.Function{Name: f.Name, Pos: f.Pos})
		}
	}
	return &r
}

// Lower returns the program's IR, or else nil, and the program joins the Failures.
func (b *Batch) Lower(ctx context.Context, p *Program) *ir.Program {
	program, err := guarded(ctx, b.config.Timeout, func(ctx context.Context) (*ir.Program, error) {
		return b.link(ctx, p, b.config.Lowering)
	})
	if err != nil {
		b.fail(failureOf(p, err))
		return nil
	}
	return program
}

// Overview returns the points-to graph of the whole program, or else nil, and the program joins the Failures.
func (b *Batch) Overview(ctx context.Context, p *Program) *result.Point {
	point, err := guarded(ctx, b.config.Timeout, func(ctx context.Context) (*result.Point, error) {
		program, err := b.link(ctx, p, lower.Options{KeepVariables: true})
		if err != nil {
			return nil, err
		}
		defer b.Stats.Analyze.since(time.Now())
		point, err := absint.Overview(program, p.entries)
		return &point, err
	})
	if err != nil {
		b.fail(failureOf(p, err))
		return nil
	}
	return point
}

func (b *Batch) link(ctx context.Context, p *Program, options lower.Options) (*ir.Program, error) {
	if p.isMull() {
		return b.lowerMull(p.units[0], options)
	}
	units := make([]*lower.Unit, len(p.units))
	var workers errgroup.Group
	workers.SetLimit(max(b.config.Jobs, 1))
	for i, u := range p.units {
		workers.Go(func() (err error) {
			defer Recover(&err)
			if err = ctx.Err(); err == nil {
				units[i], err = b.lowerUnit(ctx, u, options)
			}
			return err
		})
	}
	if err := workers.Wait(); err != nil {
		return nil, err
	}
	defer b.Stats.Link.since(time.Now())
	return lower.LinkFor(b.config.Hardware, units)
}

func (b *Batch) lowerMull(u *unit, options lower.Options) (*ir.Program, error) {
	started := time.Now()
	parsed, err := mull.Parse(u.name, u.text)
	b.Stats.Parse.since(started)
	if err != nil {
		return nil, err
	}
	defer b.Stats.Lower.since(time.Now())
	return lower.Mull(parsed, options)
}
