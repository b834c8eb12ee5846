package interp

import (
	"context"
	"sync"

	"github.com/sunder/sunder/absint/internal/atlas"
	"github.com/sunder/sunder/absint/internal/concurrency"
	"github.com/sunder/sunder/absint/internal/flow"
	"github.com/sunder/sunder/absint/internal/libc"
	"github.com/sunder/sunder/absint/internal/machine"
	"github.com/sunder/sunder/absint/internal/pending"
	"github.com/sunder/sunder/absint/internal/product"
	"github.com/sunder/sunder/absint/internal/summary"
	"github.com/sunder/sunder/absint/internal/survey"
	"github.com/sunder/sunder/ir"
)

// NewConfig completes c with what is known of a program before it is run. The client calls the entries.
func NewConfig(c Config, p *ir.Program, entries []*ir.Function) *Config {
	c.Facts = flow.NewFacts(p)
	c.Survey = survey.Run(p, survey.Setup{Entries: entries, Library: c.Library, Model: libc.FlowOf})
	c.Concurrency, c.leavings = concurrency.Study(c.Survey, entries, c.Library || len(entries) > 1)
	c.atlas = sync.OnceValue(func() *atlas.Atlas { return atlas.ByType(c.Survey) })
	c.endedGlobally = sync.OnceValue(func() survey.Region {
		return c.Survey.EverEnded().Only(func(o *survey.Object) bool { return c.Survey.Global().Of(o) != nil })
	})
	c.exitPlan = sync.OnceValue(func() *exitPlan { return planExit(c.Survey, c.Facts) })
	c.Summaries = newSummaries(&c)
	return &c
}

func (r *run) runEntry() pending.Root {
	ctx, c, entry := r.ctx, r.Config, r.entry
	if entry.Kind == Start {
		r.start()
	} else {
		r.serve()
	}
	if r.stopped && ctx.Err() != nil {
		return pending.Root{}
	}
	root, caller := pending.Root{Notes: r.notes()}, summary.Client
	if r.stopped {
		root.Notes = c.Summaries.abandon(entry.Func)
		return root
	}
	switch entry.Kind {
	case Exported:
		root.Ended, root.Upkeep = c.endedGlobally(), r.upkeep
	case Callback:
		root.Ended, root.Unobserved, caller = c.Survey.EverEnded(), true, summary.Anyone
	}
	r.needs.Judge(c.Survey, caller, root.Notes)
	return root
}

// Prelude publishes the constants, and what is true before a library's first call: the initial globals, and that a client's links may be null.
func Prelude(ctx context.Context, c *Config, f *ir.Function) pending.Root {
	r := newRun(ctx, c, Entry{Func: f, Kind: Start}, summary.NewNeeds(c.Survey, f))
	r.doubtDropped()
	if r.boundary.PublishConstants(); c.Reentered {
		r.boundary.PublishGlobals()
	}
	return pending.Root{Notes: r.notes()}
}

// start runs the program from its initial state.
func (r *run) start() {
	states, f := []*product.State{r.m.State}, r.entry.Func
	if f.Symbol != "main" && f != r.Facts.Program.Reset {
		r.m.Rely("single-entry", f.Name, "'"+f.Name+"' is assumed to be called once, with the globals as they are initialised.")
	}
	r.prepareExit()
	for _, constructor := range r.Facts.Program.Constructors {
		if constructor.Blocks != nil {
			states, _ = r.callFromOutside(constructor, states, true)
		}
	}
	states, _ = r.callFromOutside(f, states, true)
	for _, s := range states {
		r.m.Switch(s)
		r.endProgram(machine.Returned)
	}
	if f.Symbol != "main" {
		for _, handed := range r.Config.Survey.Entries[1:] {
			r.analyseAsCallback(handed)
		}
	}
}

// serve is one call of an entry that may be called again.
func (r *run) serve() {
	var states []*product.State
	var results []machine.Scalar
	if r.upkeep = make([]pending.Upkeep, len(r.entry.Laws)); r.entry.Laws != nil {
		states, results = r.callLawfully()
	} else {
		states, results = r.callFromOutside(r.entry.Func, []*product.State{r.m.State}, false)
	}
	for _, s := range states {
		r.m.Switch(s)
		r.enter(r.entry.Func)
		r.checkLaws()
		if r.boundary.ReturnToClient(results); r.entry.Kind == Callback {
			r.collector.End(machine.ReturnedToUnknown)
		} else {
			r.collector.End(machine.Returned)
		}
	}
}
