package interp

import (
	"context"
	"fmt"
	"runtime/debug"
	"slices"
	"sync"
	"sync/atomic"

	"github.com/sunder/sunder/absint/check"
	"github.com/sunder/sunder/absint/internal/crew"
	"github.com/sunder/sunder/absint/internal/flow"
	"github.com/sunder/sunder/absint/internal/machine"
	"github.com/sunder/sunder/absint/internal/pending"
	"github.com/sunder/sunder/absint/internal/product"
	"github.com/sunder/sunder/absint/internal/reuse"
	"github.com/sunder/sunder/absint/internal/summary"
	"github.com/sunder/sunder/absint/result"
	"github.com/sunder/sunder/ir"
)

// Summaries solves each function once, when it is first needed. A summary depends only on the program and on
// the summaries of its callees, so it is the same whoever asks, and whenever. Goroutines may share it.
type Summaries struct {
	config *Config
	// components has the strongly connected components of the call graph, callees first.
	components []*component
	of         map[*ir.Function]*solution
	// Wanted is closed once some analysis has asked for a summary.
	Wanted chan struct{}
	want   func()
	// Crew is told of the goroutines that wait for a summary.
	Crew *crew.Crew
	// tooHeavy is far above all that is light. Weights stop there, so that an edit changes few of them.
	tooHeavy int
}

type component struct {
	index     int
	members   []*solution
	recursive bool
	// done is closed once the goroutine that has set taken is through with it.
	taken atomic.Bool
	done  chan struct{}
	// cause is that of a panic in its analysis.
	cause string
	// reads is what its analyses have read so far.
	reads reuse.Reads
}

// A solution is what is known of one function.
type solution struct {
	*component
	needs   *summary.Needs
	summary *summary.Summary
	// unit stands for the summary if that was kept.
	unit *reuse.Unit
	// weight estimates the steps that following a call takes.
	weight int
	// calledBlindly is set if a function of its component has called it before it had a summary.
	calledBlindly bool
	opaque        func() *summary.Summary
}

// The limits on the rounds of a recursive component.
const (
	// maxIterated is the most functions that are solved to a fixpoint. More get one round, in which the survey stands in for calls back.
	maxIterated = 12
	closeNeeds  = 3
	maxRounds   = 8
)

func newSummaries(c *Config) *Summaries {
	s := &Summaries{config: c, of: map[*ir.Function]*solution{}, Wanted: make(chan struct{}), Crew: crew.New(1)}
	s.tooHeavy = 16 * BudgetFor(c.Precision, summarised, 0).Light
	s.want = sync.OnceFunc(func() { close(s.Wanted) })
	for i, functions := range c.Survey.Components() {
		k := &component{index: i, done: make(chan struct{}), recursive: len(functions) > 1 || slices.Contains(c.Survey.Calls(functions[0]), functions[0])}
		for _, f := range functions {
			member := &solution{component: k, needs: summary.NewNeeds(c.Survey, f), weight: s.tooHeavy}
			member.opaque = sync.OnceValue(func() *summary.Summary { return summary.Opaque(c.Survey, member.needs) })
			s.of[f], k.members = member, append(k.members, member)
		}
		if s.components = append(s.components, k); !k.recursive {
			k.members[0].weight = s.weigh(functions[0])
		}
	}
	return s
}

func (s *Summaries) weigh(f *ir.Function) (weight int) {
	const turns = 6
	plan := s.config.Facts.Plan(f)
	for position, b := range plan.Blocks {
		own := len(b.Instrs)
		for _, v := range b.Instrs {
			if v.Op == ir.OpCall {
				for _, callee := range s.config.Survey.Callees(v).Funcs {
					own += s.weightOf(callee)
				}
			}
		}
		if plan.LoopEnd[position] != 0 || plan.Head[position] >= 0 {
			own *= turns * plan.Nest[position]
		}
		weight = min(weight+own, s.tooHeavy)
	}
	return weight
}

func (s *Summaries) weightOf(f *ir.Function) int {
	if known := s.of[f]; known != nil {
		return known.weight
	}
	return 0
}

// WereWanted reports whether some analysis has asked for a summary.
func (s *Summaries) WereWanted() bool {
	select {
	case <-s.Wanted:
		return true
	default:
		return false
	}
}

// Len returns the number of components.
func (s *Summaries) Len() int { return len(s.components) }

// Prepare solves a component ahead of need, unless its callers are likely to follow it. Callees have the lower numbers.
func (s *Summaries) Prepare(ctx context.Context, i int) {
	if k := s.components[i]; !k.taken.Load() && k.members[0].weight > BudgetFor(s.config.Precision, summarised, 0).Light {
		s.solve(ctx, k)
	}
}

// get returns the summary of f for an analysis, or nil if that was cancelled.
func (s *Summaries) get(r *run, f *ir.Function) *summary.Summary {
	callee, caller := s.of[f], r.entry
	if s.want(); caller.Kind != summarised || s.of[caller.Func].index > callee.index {
		if s.solve(r.ctx, callee.component); callee.cause != "" {
			panic(callee.cause)
		}
		if s.config.Store != nil && !slices.Contains(r.reads.Units, callee.unit) {
			r.reads.Units = append(r.reads.Units, callee.unit)
		}
		return callee.summary
	}
	if s.of[caller.Func].component != callee.component {
		panic(fmt.Sprintf("the survey has no call from '%s' to '%s'", caller.Func.Name, f.Name))
	}
	if callee.summary == nil {
		callee.calledBlindly = true
		return callee.opaque()
	}
	return callee.summary
}

func (s *Summaries) solve(ctx context.Context, k *component) {
	if k.taken.Swap(true) {
		select {
		case <-k.done:
		default:
			s.Crew.Wait(func() { <-k.done })
		}
		return
	}
	defer close(k.done)
	defer func() {
		if cause := recover(); cause != nil {
			k.cause = fmt.Sprintf("in the summary of '%s': %v\n%s", k.members[0].needs.Function.Name, cause, debug.Stack())
		}
	}()
	s.solveOrFind(ctx, k)
}

// solveOnce analyses each function of a component in turn.
func (s *Summaries) solveOnce(ctx context.Context, k *component) {
	for _, m := range k.members {
		m.summary, m.needs = nil, summary.NewNeeds(s.config.Survey, m.needs.Function)
	}
	for _, m := range k.members {
		if m.summary = s.analyse(ctx, m, func() bool { return m.calledBlindly }); m.summary == nil {
			if ctx.Err() != nil {
				// The members that are done may rely on this one.
				for _, m := range k.members {
					m.summary = nil
				}
				return
			}
			m.summary, m.needs.Notes = m.opaque(), s.abandon(m.needs.Function)
			if m.needs.Result != nil {
				m.needs.Notes.Links = []pending.Link{{If: pending.Always, Then: m.needs.Result.Null}, {If: pending.Always, Then: m.needs.Result.Ended}}
			}
		} else if m.calledBlindly {
			m.needs.Judge(s.config.Survey, summary.Blind, m.needs.Notes)
		}
	}
}

// iterate finds the least summaries of a recursive component, starting from calls that never return. It reports whether they were found in time.
func (s *Summaries) iterate(ctx context.Context, k *component) bool {
	for _, m := range k.members {
		m.summary = &summary.Summary{Needs: m.needs}
	}
	for round := range maxRounds {
		grew := false
		for _, m := range k.members {
			size := m.needs.Size()
			m.needs.Closed = round >= closeNeeds
			next := s.analyse(ctx, m, func() bool { return true })
			if next == nil {
				return false
			}
			joined, more := summary.Join(m.summary, next, round >= closeNeeds)
			m.summary, grew = joined, grew || more || m.needs.Size() > size
		}
		if !grew {
			return true
		}
	}
	return false
}

// analyse runs a function with no caller. It returns nil if that is given up.
func (s *Summaries) analyse(ctx context.Context, m *solution, coarse func() bool) *summary.Summary {
	f := m.needs.Function
	r := newRun(ctx, s.config, Entry{Func: f, Kind: summarised}, m.needs)
	defer r.noteReads(&m.reads)
	states, results := r.callFromOutside(f, []*product.State{r.m.State}, true)
	if r.stopped {
		return nil
	}
	var cases []*summary.Case
	for _, way := range r.waysOut(states, results, coarse()) {
		r.m.Switch(way.state)
		r.enter(f)
		c := r.exporter.Export(results, coarse())
		c.Class, cases = way.class, append(cases, c)
	}
	m.needs.Notes = r.notes()
	return r.exporter.Summary(cases)
}

type wayOut struct {
	state *product.State
	class uint64
}

// waysOut joins the states in which a function returns, as far as they return alike.
func (r *run) waysOut(states []*product.State, results []machine.Scalar, coarse bool) (ways []wayOut) {
	for _, s := range states {
		r.m.Switch(s)
		var class uint64
		if len(results) > 0 {
			if x := r.m.Fresh(results[0]); x.Type.Kind == ir.Ptr && !r.m.IsNull(x) {
				class = 1
			} else {
				class = mix(0, r.classOf(x))
			}
		}
		i := slices.IndexFunc(ways, func(w wayOut) bool { return w.class == class && (coarse || w.state.Memory.Shape() == s.Memory.Shape()) })
		if i < 0 {
			ways = append(ways, wayOut{s, class})
		} else {
			ways[i].state.JoinRelating(s)
		}
	}
	return ways
}

// abandon returns the notes for an analysis that was given up: every check that it could have reached is unproven.
func (s *Summaries) abandon(f *ir.Function) *pending.Notes {
	why := "the analysis of '" + f.Name + "' did not settle"
	n := &pending.Notes{}
	for topic := range pending.Ended {
		n.Known[topic] = s.config.Survey.Visible(f)
	}
	for _, g := range s.config.Survey.Below(f) {
		n.Result.Functions = append(n.Result.Functions, result.Function{Name: g.Name, Pos: g.Pos, Reached: true})
		for _, b := range g.Blocks {
			for _, v := range b.Instrs {
				if v.Op == ir.OpCall {
					n.Emptied = append(n.Emptied, v.Pos)
				}
				if flow.IsCheck(v) {
					n.Result.Checks = append(n.Result.Checks, result.Check{Pos: v.Pos, Level: check.Unproven})
					n.Result.Findings = append(n.Result.Findings, result.Finding{Rule: ruleOf(v), Level: check.Unproven, Pos: v.Pos, Function: g.Name, Message: why})
				}
			}
		}
	}
	return n
}

// ruleOf returns the rule that a check is most likely to break.
func ruleOf(v *ir.Value) check.Rule {
	switch v.Op {
	case ir.OpRead:
		return check.UninitializedRead
	case ir.OpIndex:
		return check.OutOfBounds
	case ir.OpAssert:
		return check.Assertion
	case ir.OpFault:
		return check.Rule(v.Rule)
	case ir.OpAdd, ir.OpSub, ir.OpMul:
		return check.SignedOverflow
	case ir.OpDiv, ir.OpRem:
		return check.DivisionByZero
	case ir.OpShl, ir.OpShr:
		return check.InvalidShift
	case ir.OpCall:
		return check.InvalidCall
	}
	return check.InvalidPointer
}
