// Package interp runs a program over abstract states: instructions, branches,
// the fixpoint of loops, and calls.
package interp

import (
	"context"

	"github.com/sunder/sunder/absint/check"
	"github.com/sunder/sunder/absint/ident"
	"github.com/sunder/sunder/absint/internal/atlas"
	"github.com/sunder/sunder/absint/internal/concurrency"
	"github.com/sunder/sunder/absint/internal/flow"
	"github.com/sunder/sunder/absint/internal/law"
	"github.com/sunder/sunder/absint/internal/machine"
	"github.com/sunder/sunder/absint/internal/pending"
	"github.com/sunder/sunder/absint/internal/product"
	"github.com/sunder/sunder/absint/internal/reuse"
	"github.com/sunder/sunder/absint/internal/summary"
	"github.com/sunder/sunder/absint/internal/survey"
	"github.com/sunder/sunder/absint/internal/verdict"
	"github.com/sunder/sunder/absint/memory"
	"github.com/sunder/sunder/absint/result"
	"github.com/sunder/sunder/absint/value"
	"github.com/sunder/sunder/ir"
	"github.com/sunder/sunder/ir/num"
)

// Kind says in what state an analysis starts.
type Kind uint8

// The kinds of entry.
const (
	// Start is the start of the program: globals have their initial values.
	Start Kind = iota
	// Exported is a call by a library's client, after any other such calls.
	Exported
	// Callback is a call by anyone, at any time.
	Callback
	// summarised is a call whose caller is left open.
	summarised
)

// Entry is a function to analyse.
type Entry struct {
	Func *ir.Function
	Kind Kind
	// Modular makes a Start take summaries from its first call on.
	Modular bool
	// Laws are assumed of the handles that a client passes, and checked when it gets control back.
	Laws []law.Law
}

// Config is what the analyses of one program share.
type Config struct {
	Facts  *flow.Facts
	Survey *survey.Survey
	// Concurrency is nil for a program with no threads or handlers.
	Concurrency      *concurrency.Plan
	Summaries        *Summaries
	Values           value.Domain
	Memory           memory.Domain
	Precision        int
	MallocNeverFails bool
	// Library is set if unknown clients may write to exported globals.
	Library bool
	// Reentered is set if the entries may be called any number of times.
	Reentered bool
	Tuning
	// Observe selects the points to keep invariants for. It may be nil.
	Observe func(kind result.PointKind, f *ir.Function, pos ir.Pos) bool
	atlas   func() *atlas.Atlas
	// endedGlobally is the blocks that may have ended while a global leads to them.
	endedGlobally func() survey.Region
	leavings      concurrency.Leavings
	exitPlan      func() *exitPlan
	// Store has the outcomes of an earlier run. It may be nil.
	Store *reuse.Store
}

// A run is one analysis: of an entry, or of a function for its summary.
type run struct {
	m *machine.Machine
	// These work on m, and are out of the reach of library models.
	dispatcher machine.Dispatcher
	applier    machine.Applier
	exporter   machine.Exporter
	boundary   machine.Boundary
	collector  machine.Collector
	folder     machine.Folder
	splicer    machine.Splicer
	sharer     machine.Sharer

	Config *Config
	Facts  *flow.Facts
	ctx    context.Context
	entry  Entry
	needs  *summary.Needs
	budget Budget
	meter  meter
	// waste is the part of steps that counts against the budget.
	steps, waste int64
	// blurred is set once a summary has been applied.
	blurred bool
	// checks counts those that have been reached.
	checks   int
	nextPoll int64
	// stopped is set once the analysis is given up, after which every block yields no state.
	stopped   bool
	exiting   *exiting
	top       *frame
	functions map[*ir.Function]*function
	met       []*function
	contexts  map[verdict.Context]*verdict.Context
	callbacks []*ir.Function
	hints     hints
	isPhi     map[ident.ID]bool
	// solving is how many loops around this point are iterating to a fixpoint.
	solving   int
	observer  observer
	exposures map[*flow.Effects]*exposure
	collected collection
	shaping   shaping
	// upkeep says what has become of each of the entry's laws.
	upkeep []pending.Upkeep
	// reads is what the outcome depends on, besides the functions that were met.
	reads reuse.Reads
}

func newRun(ctx context.Context, c *Config, entry Entry, needs *summary.Needs) *run {
	size := c.Facts.Size
	if entry.Kind != Start {
		size = c.Facts.Plan(entry.Func).Size
	}
	budget := BudgetFor(c.Precision, entry.Kind, size)
	if c.Follow != nil && entry.Kind == Start {
		budget.Follow, budget.Paying = *c.Follow, 0
	}
	if entry.Modular {
		budget.Follow, budget.Paying = 0, 0
	}
	if entry.Laws != nil {
		// The callees are followed, and which buffers are null is kept apart.
		budget = BudgetFor(c.Precision, entry.Kind, size+c.Summaries.weightOf(entry.Func))
		budget.States *= 2
	}
	table := memory.NewTable(c.Facts.Program, budget.Cells)
	sight := &machine.Sight{Survey: c.Survey, Needs: needs, Library: c.Reentered}
	if entry.Kind != Start {
		sight.Globals = func(o *ir.Object) bool { return !o.ReadOnly && (c.Facts.MayChange(o) || c.Library && o.Exported) }
	}
	m := machine.New(table, machine.Config{MallocNeverFails: c.MallocNeverFails, MaxContexts: budget.Contexts, Sight: sight})
	r := &run{
		m: m, dispatcher: machine.NewDispatcher(m), applier: machine.NewApplier(m), exporter: machine.NewExporter(m), boundary: machine.NewBoundary(m),
		collector: machine.NewCollector(m), folder: machine.NewFolder(m), splicer: machine.NewSplicer(m), sharer: machine.NewSharer(m),
		Config: c, Facts: c.Facts, ctx: ctx, entry: entry, needs: needs, budget: budget,
		functions: map[*ir.Function]*function{}, contexts: map[verdict.Context]*verdict.Context{},
		hints: hints{}, isPhi: map[ident.ID]bool{}, exposures: map[*flow.Effects]*exposure{},
	}
	r.m.Switch(&product.State{Values: c.Values.NewState(), Memory: c.Memory.NewState(table)})
	r.meter, _ = r.m.Values.(meter)
	r.enter(entry.Func)
	for _, g := range c.Facts.Unsized {
		r.m.DeclareExternal(g)
	}
	return r
}

// enter makes the machine's instruction stand for the call of an entry from outside.
func (r *run) enter(f *ir.Function) {
	fn := r.function(f)
	if fn.outside == nil {
		fn.outside = &verdict.Check{Instr: &ir.Value{Op: ir.OpCall, Pos: f.Pos}, Function: f}
		fn.context = &verdict.Context{Callee: f}
	}
	r.m.Context = fn.context
	r.m.Begin(fn.outside)
}

// callFromOutside runs f on each state, with arguments that no code of the program passes.
func (r *run) callFromOutside(f *ir.Function, states []*product.State, follow bool) (next []*product.State, results []machine.Scalar) {
	results = r.resultsOf(f)
	for _, s := range states {
		r.m.Switch(s)
		r.enter(f)
		temps, args := r.m.Temps(), r.argumentsOf(f)
		var outcomes []*product.State
		if follow {
			outcomes = r.invoke(r.function(f), nil, args, results)
		} else {
			outcomes = r.applySummary(f, args, results, 0)
		}
		r.m.DropTemps(temps, outcomes...)
		next = append(next, outcomes...)
	}
	return next, results
}

// resultsOf returns the registers for the results of an entry. They stay: a block that one points to is handed over, not lost.
func (r *run) resultsOf(f *ir.Function) []machine.Scalar {
	fn := r.function(f)
	for _, t := range f.Results[len(fn.handed):] {
		id := r.m.Table.NewID(t)
		fn.handed = append(fn.handed, machine.Scalar{Type: t, Register: id, Expr: value.Var(id)})
	}
	return fn.handed
}

func (r *run) argumentsOf(f *ir.Function) []machine.Scalar {
	args := make([]machine.Scalar, len(f.Params))
	isMain := f.Symbol == "main" && r.entry.Kind == Start && len(f.Params) >= 2 &&
		f.Params[0].Type.Kind == ir.Int && f.Params[1].Type.Kind == ir.Ptr
	for i, param := range f.Params {
		switch t := param.Type; {
		case isMain && i == 0:
			args[0] = r.m.Keep(machine.Number(t, value.Among(num.Between(num.Int{}, num.OfWidth(t.Bits, false).Hi().Sub(num.Of(1))))))
		case isMain && i == 1:
			args[1] = r.m.Keep(r.m.StringVector("argv", f.Pos, args[0].Expr))
		case isMain && i == 2 && t.Kind == ir.Ptr:
			args[2] = r.m.Keep(r.m.StringVector("envp", f.Pos, r.m.Between(machine.Int(0), machine.Int(1<<20))))
		case f != r.entry.Func, r.entry.Kind == Callback, r.entry.Kind != summarised && t.Kind != ir.Ptr:
			args[i] = r.m.Keep(r.m.Arbitrary(t, "the pointer is a parameter of '"+f.Name+"', which unknown code may call"))
		default:
			if r.entry.Kind != summarised {
				r.m.Rely("valid-parameters", "", validParameters)
			}
			args[i] = r.m.Keep(r.boundary.Parameter(i, param))
		}
	}
	return args
}

const validParameters = "What a client passes to an entry is assumed to be well formed. A pointer leads to live memory that is set and large enough for its type. " +
	"One to numbers also has room for accesses at constant indices, and holds a whole string if it is used as one. " +
	"The pointers in that memory do the same, unless the library is seen to leave them otherwise. " +
	"A pointer is not null, unless the code tests it first or stores null there, or it links a struct to its like. " +
	"Pointers to different types lead to separate objects, unless one is a member of the other, or the bytes of a number. A struct that no header defines is changed only by the library, and is like those that it makes. " +
	"A struct of the library's comes back as the type that it was handed out as or made as. It comes back as void only as an argument or a result whose members are accessed before it is stored. " +
	"The numbers in a struct that is passed by value are set, and it is no copy of one that a callback was given by value. " +
	"With no debug information, only what entries return comes back. No pointer leads to a variable of the C library, such as errno."

// poll notices cancellation.
func (r *run) poll() bool {
	const interval = 4096
	if r.steps >= r.nextPoll {
		r.nextPoll, r.stopped = r.steps+interval, r.stopped || r.ctx.Err() != nil
	}
	return !r.stopped
}

// notes ends the analysis.
func (r *run) notes() *pending.Notes {
	reached, findings := r.m.Log.Close()
	n := r.m.Notes(reached)
	o := &n.Result
	for _, c := range reached {
		o.Checks = append(o.Checks, result.Check{Pos: c.Instr.Pos, Level: check.Proved})
	}
	for _, f := range findings {
		r.explain(f.Check, &f.Finding)
		o.Findings = append(o.Findings, f.Finding)
		o.Checks = append(o.Checks, result.Check{Pos: f.Finding.Pos, Level: f.Finding.Level})
	}
	for _, a := range r.m.Assumptions {
		o.Assumptions = append(o.Assumptions, a)
	}
	for _, fn := range r.met {
		if fn.steps > 0 {
			o.Functions = append(o.Functions, result.Function{Name: fn.Name, Pos: fn.Pos, Reached: true, Steps: fn.steps})
		}
	}
	o.Points, n.Callbacks, n.Barriers = r.points(), r.callbacks, r.m.Log.Barriers()
	return n
}
