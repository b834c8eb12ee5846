// Package interp runs a program over abstract states: instructions, branches,
// the fixpoint of loops, and calls.
package interp

import (
	"context"

	"github.com/sunder/sunder/absint/check"
	"github.com/sunder/sunder/absint/ident"
	"github.com/sunder/sunder/absint/internal/flow"
	"github.com/sunder/sunder/absint/internal/libc"
	"github.com/sunder/sunder/absint/internal/machine"
	"github.com/sunder/sunder/absint/internal/product"
	"github.com/sunder/sunder/absint/internal/verdict"
	"github.com/sunder/sunder/absint/memory"
	"github.com/sunder/sunder/absint/result"
	"github.com/sunder/sunder/absint/value"
	"github.com/sunder/sunder/ir"
	"github.com/sunder/sunder/ir/num"
)

// Kind says in what state an entry starts.
type Kind uint8

// The kinds of entry.
const (
	// Start is the start of the program: globals have their initial values.
	Start Kind = iota
	// Exported is a call by a library's client, after any other such calls.
	Exported
	// Apart is a call by anyone, in any state.
	Apart
)

// Entry is a function to analyse.
type Entry struct {
	Func *ir.Function
	Kind Kind
}

// Config is what the entries of one program share.
type Config struct {
	Facts            *flow.Facts
	Values           value.Domain
	Memory           memory.Domain
	Precision        int
	MallocNeverFails bool
	// Library is set if unknown clients may write to exported globals.
	Library bool
	Tuning
	// Observe selects the points to keep invariants for. It may be nil.
	Observe func(kind result.PointKind, f *ir.Function, pos ir.Pos) bool
}

// Outcome is what the analysis of one entry found.
type Outcome struct {
	result.Result
	// Apart lists the functions that must be analysed as entries of that kind for this outcome to be complete.
	Apart []*ir.Function
}

// NewFacts studies a program for Config.
func NewFacts(p *ir.Program) *flow.Facts {
	return flow.NewFacts(p, func(f *ir.Function) flow.Effects {
		if model := libc.Lookup(f); model != nil {
			return flow.Effects{Writes: !model.Pure, Frees: model.Frees, Calls: model.Calls}
		}
		return flow.Effects{Writes: true}
	})
}

// A run is the analysis of one entry.
type run struct {
	*machine.Machine
	Config    *Config
	Facts     *flow.Facts
	ctx       context.Context
	entry     Entry
	budget    Budget
	steps     int64
	nextPoll  int64
	stopped   bool
	top       *frame
	functions map[*ir.Function]*function
	met       []*function
	contexts  map[verdict.Context]*verdict.Context
	apart     []*ir.Function
	isApart   map[*ir.Function]bool
	hints     hints
	isPhi     map[ident.ID]bool
	// solving is how many loops around this point are iterating to a fixpoint.
	solving   int
	footprint footprint
	observer  observer
	code      []memory.Base // by index in Facts.AddressTaken
	exposures map[*flow.Effects]*exposure
	collected collection
	shaping   shaping
}

// Run analyses one entry.
func Run(ctx context.Context, c *Config, entry Entry) (*Outcome, error) {
	budget := BudgetFor(c.Precision, entry.Kind, c.Facts.Size)
	if c.Follow != nil {
		budget.Total = [...]int64{*c.Follow / 2, *c.Follow, *c.Follow}
	}
	table := memory.NewTable(c.Facts.Program, budget.Cells)
	if entry.Kind != Start {
		table.Arbitrary = func(o *ir.Object) bool {
			return o.External || !o.ReadOnly && (c.Facts.MayChange(o) || c.Library && o.Exported)
		}
	}
	r := &run{
		Machine: machine.New(table), Config: c, Facts: c.Facts, ctx: ctx, entry: entry, budget: budget,
		functions: map[*ir.Function]*function{}, contexts: map[verdict.Context]*verdict.Context{}, isApart: map[*ir.Function]bool{},
		hints: hints{}, isPhi: map[ident.ID]bool{}, exposures: map[*flow.Effects]*exposure{},
	}
	r.MallocNeverFails, r.MaxContexts = c.MallocNeverFails, budget.Contexts
	r.IsDirect = r.isDirect
	r.Switch(&product.State{Values: c.Values.NewState(), Memory: c.Memory.NewState(table)})
	r.start()
	if err := ctx.Err(); err != nil {
		return nil, err
	}
	return r.outcome(), nil
}

// enter makes the machine's instruction stand for the call of an entry from outside.
func (r *run) enter(f *ir.Function) {
	r.Context = &verdict.Context{Callee: f}
	r.Begin(&verdict.Check{Instr: &ir.Value{Op: ir.OpCall, Pos: f.Pos}, Function: f})
}

func (r *run) start() {
	program := r.Facts.Program
	r.enter(r.entry.Func)
	for _, g := range program.Globals {
		if g.Size == ir.UnknownSize {
			r.DeclareExternal(g)
		}
	}
	sequence := []*ir.Function{r.entry.Func}
	if r.entry.Kind == Start {
		sequence = append(append(append([]*ir.Function{}, program.Constructors...), r.entry.Func), program.Destructors...)
	}
	states := []*product.State{r.State}
	for _, f := range sequence {
		if f.Blocks == nil {
			continue
		}
		// The result stays in a register: a block that it points to is handed over, not lost.
		var results []machine.Scalar
		for _, t := range f.Results {
			results = append(results, machine.Scalar{Type: t, Register: r.Table.NewID(t)})
		}
		var next []*product.State
		for _, s := range states {
			r.Switch(s)
			r.enter(f)
			next = append(next, r.invoke(r.function(f), nil, r.argumentsOf(f), results)...)
		}
		states = next
	}
	for _, s := range states {
		r.Switch(s)
		r.finish()
	}
}

func (r *run) finish() {
	switch r.entry.Kind {
	case Apart:
		r.End(machine.ReturnedToUnknown)
	default:
		r.End(machine.Returned)
	}
	if r.entry.Func.Symbol != "main" {
		for c := range r.Clone().Memory.Bound() {
			if r.Memory.Escape(c); c.UnsetBits != 0 && r.entry.Kind == Apart {
				r.CarryUnset()
			}
		}
		r.allowCallbacks()
	}
}

func (r *run) argumentsOf(f *ir.Function) []machine.Scalar {
	args := make([]machine.Scalar, len(f.Params))
	isMain := f.Symbol == "main" && r.entry.Kind == Start && len(f.Params) >= 2 &&
		f.Params[0].Type.Kind == ir.Int && f.Params[1].Type.Kind == ir.Ptr
	for i, param := range f.Params {
		switch t := param.Type; {
		case isMain && i == 0:
			args[0] = r.Keep(machine.Number(t, value.Among(num.Between(num.Int{}, num.OfWidth(t.Bits, false).Hi().Sub(num.Of(1))))))
		case isMain && i == 1:
			args[1] = r.StringVector("argv", f.Pos, args[0].Expr)
		case isMain && i == 2 && t.Kind == ir.Ptr:
			args[2] = r.StringVector("envp", f.Pos, r.Between(machine.Int(0), machine.Int(1<<20)))
		case t.Kind == ir.Ptr && r.entry.Kind != Apart:
			r.Rely("valid-parameters", "", "A pointer parameter of an entry is assumed to point to live memory that is set, that is large enough "+
				"for its type and for accesses at fixed offsets, and that holds a whole string if it is used as one. It is assumed not to be null unless the code tests it.")
			args[i] = r.ClientPointer(param)
		default:
			args[i] = r.Arbitrary(t, "the pointer is a parameter of '"+f.Name+"', which was analysed apart from its callers")
		}
	}
	return args
}

// poll notices cancellation, after which every block yields no state.
func (r *run) poll() bool {
	const interval = 4096
	if r.steps >= r.nextPoll {
		r.nextPoll, r.stopped = r.steps+interval, r.ctx.Err() != nil
	}
	return !r.stopped
}

func (r *run) outcome() *Outcome {
	o := &Outcome{Apart: r.apart}
	reached, findings := r.Log.Rank()
	for _, c := range reached {
		o.Checks = append(o.Checks, result.Check{Pos: c.Instr.Pos, Level: check.Proved})
	}
	for _, f := range findings {
		r.explain(f.Check, &f.Finding)
		o.Findings = append(o.Findings, f.Finding)
		o.Checks = append(o.Checks, result.Check{Pos: f.Finding.Pos, Level: f.Finding.Level})
	}
	if r.entry.Kind == Start && len(r.apart) == 0 {
		delete(r.Assumptions, machine.AssumptionKey{Kind: machine.UnsetCarried})
	}
	for _, a := range r.Assumptions {
		o.Assumptions = append(o.Assumptions, a)
	}
	for _, fn := range r.met {
		if fn.steps > 0 {
			o.Functions = append(o.Functions, result.Function{Name: fn.Name, Pos: fn.Pos, Reached: true, Steps: fn.steps})
		}
	}
	o.Points = r.points()
	return o
}
