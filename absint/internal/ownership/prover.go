package ownership

import (
	"cmp"
	"context"
	"slices"

	"github.com/sunder/sunder/absint/internal/survey"
	"github.com/sunder/sunder/ir"
)

// The budgets. A step is one instruction in one state, or one node that is looked at where paths meet.
const (
	stepsOfEntry        = 20_000
	stepsOfProgram      = 300_000
	stepsPerInstruction = 20
	mostNodes           = 14
	// mostLiveness bounds the blocks times the values of a function, and mostLasts the tails in one block, each of which doubles the states.
	mostLiveness = 1 << 21
	mostLasts    = 4
)

// A prover weakens the guesses until every entry keeps them.
type prover struct {
	*layout
	ctx    context.Context
	budget int
	// touches has the kinds that a call of a function may use.
	touches map[*ir.Function][]*kind
	// unseen has the functions that may run without being executed here. Nothing that they change is followed.
	unseen map[*ir.Function]bool
	// consumed has the parameters whose block an entry takes over.
	consumed map[*ir.Value]bool
	lives    map[*ir.Function]*liveness
	verdicts
}

// The verdicts of one round over the entries.
type verdicts struct {
	// doubted has the instructions that may use a block which is not known to be live.
	doubted map[*ir.Value]bool
	leaky   map[*kind]bool
	// trusting is an entry that relies on what its client passes.
	trusting *ir.Function
}

// newProver returns nil if there is nothing to guess, or if other code may run while an entry is half done.
func newProver(ctx context.Context, s *survey.Survey, emptied []ir.Pos) *prover {
	if s.Program.PointerBits == 0 || mayBeInterrupted(s) {
		return nil
	}
	p := &prover{
		layout: newLayout(s, emptied), ctx: ctx, budget: stepsOfProgram,
		touches: map[*ir.Function][]*kind{}, unseen: map[*ir.Function]bool{}, consumed: map[*ir.Value]bool{}, lives: map[*ir.Function]*liveness{},
	}
	if p.derive(); !slices.ContainsFunc(p.kinds, func(k *kind) bool { return k.tracked }) {
		return nil
	}
	p.findTouches()
	p.accountForOthers()
	return p
}

func mayBeInterrupted(s *survey.Survey) bool {
	exitRunsCode := len(s.AtExit)+len(s.Program.Destructors) > 0
	for _, f := range s.Functions {
		for v := range instructions(f) {
			if v.Op == ir.OpHavoc || v.Op == ir.OpCall && slices.ContainsFunc(s.Callees(v).Funcs, func(f *ir.Function) bool {
				a := actionOf(f)
				return a == jumps || a == exits && exitRunsCode
			}) {
				return true
			}
		}
	}
	return len(s.Threads)+len(s.Handlers) > 0
}

func (p *prover) findTouches() {
	for _, component := range p.survey.Components() {
		var kinds []*kind
		for _, f := range component {
			kinds = append(kinds, p.usedBy(f)...)
			for _, callee := range p.survey.Calls(f) {
				kinds = append(kinds, p.touches[callee]...)
			}
		}
		slices.SortFunc(kinds, func(a, b *kind) int { return cmp.Compare(a.id, b.id) })
		kinds = slices.Clone(slices.Compact(kinds))
		for _, f := range component {
			p.touches[f] = kinds
		}
	}
}

// usedBy returns the kinds that the instructions of f may use, under any name.
func (p *prover) usedBy(f *ir.Function) (kinds []*kind) {
	var used []*survey.Object
	met := make([]bool, len(p.survey.Objects))
	for v := range instructions(f) {
		if p.budget += stepsPerInstruction; v.Op != ir.OpCall && (v.Op < ir.OpLoad || v.Op > ir.OpFill) {
			continue
		}
		for _, x := range append([]*ir.Value{v}, v.Args...) {
			if x.Type.Kind != ir.Ptr {
				continue
			}
			for _, t := range p.survey.Of(x).Targets {
				if !met[t.Object.ID] {
					met[t.Object.ID], used = true, append(used, t.Object)
				}
			}
		}
	}
	for _, part := range p.withAliases(survey.Whole(used...)) {
		if k := p.trackedKind(part.Object); k != nil {
			kinds = append(kinds, k)
		}
	}
	return kinds
}

// accountForOthers deals with the code that is never executed here, and with what the survey takes on trust.
func (p *prover) accountForOthers() {
	for _, f := range p.survey.Callbacks {
		p.abandon(f)
	}
	for _, f := range p.survey.Functions {
		if len(f.Blocks)*int(f.NumValues) > mostLiveness {
			p.abandon(f)
		}
		for v := range instructions(f) {
			if p.survey.Mixups[v] != 0 {
				p.spoil(p.kindsAmong(v.Args)...)
			}
			if v.Op != ir.OpCall {
				continue
			}
			all, callees := p.actionsOf(v), p.survey.Callees(v)
			if slices.ContainsFunc(all, func(a action) bool { return a != runs && a != allocates && a != frees && a != resizes }) {
				p.suffer(p.survey.EffectsOf(v, f))
			}
			if callees.Client {
				p.lend(p.kindsAmong(v.Args)...)
			}
			// The C library passes a function other arguments than it is given.
			if slices.Contains(all[:len(callees.Funcs)], other) {
				for _, callee := range callees.Funcs {
					p.abandon(callee)
				}
			}
		}
	}
}

func (p *prover) kindsAmong(values []*ir.Value) (kinds []*kind) {
	for _, x := range values {
		kinds = append(kinds, p.kindsOf(p.survey.Of(x))...)
	}
	return kinds
}

// abandon gives up on executing f, and on all that a call of it may change.
func (p *prover) abandon(f *ir.Function) {
	if p.unseen[f] || !p.survey.IsReached(f) {
		return
	}
	executed := p.isExecuted(f)
	p.unseen[f], p.changed = true, true
	for _, callee := range p.survey.Calls(f) {
		p.abandon(callee)
	}
	for v := range instructions(f) {
		if executed && (v.Op == ir.OpCall || v.Op >= ir.OpStore && v.Op <= ir.OpFill) {
			p.suffer(p.survey.EffectsOf(v, f))
			p.spoil(p.kindsOf(survey.StartOf(p.survey.Allocated([]*ir.Value{v})...))...)
		}
	}
}

// isExecuted reports whether each call of f is executed. Other calls change nothing that is followed.
func (p *prover) isExecuted(f *ir.Function) bool {
	return !p.unseen[f] && slices.ContainsFunc(p.touches[f], func(k *kind) bool { return k.tracked })
}

// prove reports whether it has found guesses that hold.
func (p *prover) prove() bool {
	// The entries that build come first, as they show best which pointer to a block is its owner.
	entries := slices.Concat(p.survey.Entries, p.survey.AtExit)
	builds := map[*ir.Function]bool{}
	for _, f := range entries {
		builds[f] = p.isExecuted(f) && len(p.survey.Effects(f).Frees) == 0
	}
	slices.SortStableFunc(entries, func(f, g *ir.Function) int { return int(truth(builds[g]).n - truth(builds[f]).n) })
	p.derive()
	for again := true; again; {
		again, p.verdicts = false, verdicts{doubted: map[*ir.Value]bool{}, leaky: map[*kind]bool{}}
		for _, f := range entries {
			for p.serve(f); p.changed; p.serve(f) {
				again = true
				p.derive()
			}
			if p.budget < 0 || p.ctx.Err() != nil {
				return false
			}
		}
	}
	return true
}

// lose notes that blocks of some kinds may leak, and with them what they hold.
func (p *prover) lose(kinds ...*kind) {
	for _, k := range kinds {
		p.leaky[k] = true
		for held := range k.below {
			p.leaky[held] = true
		}
	}
}
