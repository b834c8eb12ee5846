package interp

import (
	"slices"

	"github.com/sunder/sunder/absint/internal/machine"
	"github.com/sunder/sunder/absint/internal/product"
	"github.com/sunder/sunder/ir"
)

// With a memory.Shaper, a loop is first tried in the plain way. If it turns out to build or walk
// a list or tree, it is run again with one invariant for each outline of the heap. If those
// are too many, it is run a last time in the plain way, and its segments become summaries.

// A shapeMode says what happens when a list or tree is met.
type shapeMode uint8

const (
	// outsideLoops unfolds blocks, and has no need to fold them.
	outsideLoops shapeMode = iota
	// onTrial gives up the run of the loop.
	onTrial
	// folding unfolds blocks, and folds them at the heads of loops.
	folding
	// summarising treats segments as the summaries that they are made of.
	summarising
)

type shaping struct {
	mode shapeMode
	// solving is the run's count of fixpoints when the mode was set. One that has begun since then knows nothing of outlines.
	solving int
	// abandoned is set when a trial has failed, after which no state goes on.
	abandoned bool
	// hasFolded is set once any loop was run in the mode folding.
	hasFolded bool
	// loops has the mode to start in, for those that have failed in another.
	loops map[*ir.Block]shapeMode
	uses  map[*function]*pointerUses
}

// The bounds on the states that are kept apart for their outlines, as multiples of Budget.States.
const (
	foldFrom    = 4
	maxOutlines = 32
)

func (r *run) mayUnfold() bool {
	mode := r.shaping.mode
	return r.HasShapes() && (mode == outsideLoops || mode == folding) && r.solving == r.shaping.solving
}

func (r *run) isFolding() bool { return r.shaping.mode == folding && r.mayUnfold() }

func (r *run) keepsOutlinesApart() bool { return r.shaping.hasFolded && r.mayUnfold() }

func (f *frame) runLinkedLoop(head, end int, states []*product.State, sideEntry bool) {
	block := f.fn.plan.Blocks[head]
	first := max(f.shaping.loops[block], onTrial)
	if sideEntry {
		first = summarising
	}
	for mode := first; ; mode++ {
		copies := make([]*product.State, len(states))
		for i, s := range states {
			copies[i] = s.Clone()
		}
		start := f.mark()
		if l := f.attempt(mode, head, end, copies, sideEntry); l != nil {
			f.commit(l)
			return
		}
		if f.rewind(start); f.shaping.loops == nil {
			f.shaping.loops = map[*ir.Block]shapeMode{}
		}
		f.shaping.loops[block] = mode + 1
	}
}

// attempt runs a loop in one mode, and returns its exits. It returns nil if another mode is needed.
func (f *frame) attempt(mode shapeMode, head, end int, states []*product.State, sideEntry bool) *round {
	before, outer, l := f.shaping, f.withheld, &round{head: head, end: end}
	parts := [][]*product.State{states}
	if mode == onTrial && before.hasFolded {
		parts = f.byOutline(states)
	}
	f.withheld, f.shaping.mode = l, mode
	f.KeepApart(mode == folding)
	f.Overflowed()
	if mode == folding {
		f.shaping.hasFolded = true
		f.shaping.abandoned = !f.solveLinked(head, end, f.unroll(head, end, states))
	} else {
		for _, part := range parts {
			f.runPlainLoop(head, end, part, sideEntry)
		}
	}
	if f.shaping.abandoned || f.Overflowed() && mode == onTrial {
		l = nil
	}
	f.withheld, f.shaping.mode, f.shaping.abandoned = outer, before.mode, false
	f.KeepApart(before.mode == folding)
	return l
}

func (f *frame) byOutline(states []*product.State) (parts [][]*product.State) {
	var outlines []uint64
	for _, s := range states {
		outline, i := f.Outline(s, false), 0
		for i < len(parts) && (outlines[i] != outline || !machine.Fit(parts[i][0], s)) {
			i++
		}
		if i == len(parts) {
			parts, outlines = append(parts, nil), append(outlines, outline)
		}
		parts[i] = append(parts[i], s)
	}
	return parts
}

// A variant is the invariant of a loop for one outline.
type variant struct {
	outline   uint64
	invariant *product.State
	// rounds counts the runs of the body on it, and last is the latest. It is stale if the invariant has grown since.
	rounds int
	last   *round
	stale  bool
	limits *chain
	limit  product.Widening
}

// solveLinked runs the body until no variant grows, and reports false if that takes too much.
// Each round starts from states that the loop may have, so the verdicts of all rounds stay.
func (f *frame) solveLinked(head, end int, states []*product.State) bool {
	f.solving++
	f.shaping.solving++
	defer func() { f.solving, f.shaping.solving = f.solving-1, f.shaping.solving-1 }()
	var variants []*variant
	for start := f.steps; ; {
		for _, s := range states {
			if f.Switch(s); !f.FoldBlocks() {
				return false
			}
			variants = f.include(variants, s)
		}
		i := slices.IndexFunc(variants, func(v *variant) bool { return v.stale })
		if i < 0 || f.stopped {
			break
		}
		if len(variants) > maxOutlines*f.budget.States || f.steps-start > linkedSteps*f.budget.LoopSteps {
			return false
		}
		v := variants[i]
		v.limit = wideningAt(v.rounds, v.limits)
		v.stale, v.rounds = false, v.rounds+1
		v.last = f.runRound(head, end, []*product.State{v.invariant.Clone()})
		states = v.last.back.states
	}
	for _, v := range variants {
		if v.last != nil {
			f.commit(v.last)
		}
	}
	return true
}

// linkedSteps bounds one run of a loop with variants, as a multiple of Budget.LoopSteps.
const linkedSteps = 32

func wideningAt(round int, limits *chain) product.Widening {
	w := product.Widening{Values: round >= widenValues, Limits: limits.next(), Memory: round >= widenLayout}
	if round >= dropRelations {
		w.Limits = noLimits{}
	}
	return w
}

func (f *frame) include(variants []*variant, s *product.State) []*variant {
	if s.IsBottom() {
		return variants
	}
	outline := f.Outline(s, false)
	for _, v := range variants {
		if v.outline != outline || !machine.Fit(v.invariant, s) {
			continue
		}
		if !v.invariant.Absorb(s, v.limit) {
			if v.stale = true; v.rounds > dropRelations {
				v.invariant.Values.Detach()
			}
		} else if f.Config.SelfCheck {
			f.checkStable(v.invariant, s)
		}
		return variants
	}
	return append(variants, &variant{outline: outline, invariant: s, stale: true, limits: &chain{run: f.run, patience: f.budget.Patience}})
}

// addLinked is add for states that must not be joined unless they are linked alike.
func (f *frame) addLinked(g *group, s *product.State, registers []machine.Scalar) {
	waiting := append(g.states[len(g.keys):len(g.states):len(g.states)], s)
	if !g.folded && len(g.states) >= foldFrom*f.budget.States {
		waiting, g.keys, g.folded = append(g.states, s), nil, true
	}
	g.states = slices.Clip(g.states[:len(g.keys)])
	defer f.Suspend()()
next:
	for _, s := range waiting {
		if g.folded {
			f.Switch(s)
			f.FoldBlocks()
		}
		k := key{f.Outline(s, true), f.keyOf(s, registers).values}
		for i, old := range g.states {
			if g.keys[i] == k && machine.Fit(old, s) {
				f.join(old, s)
				continue next
			}
		}
		if g.states, g.keys = append(g.states, s), append(g.keys, k); len(g.states) > maxOutlines*f.budget.States {
			f.makeRoom(g)
		}
	}
}

// foldAll folds the states between two turns of an unrolled loop.
func (f *frame) foldAll(states []*product.State) []*product.State {
	g := group{folded: true}
	for _, s := range states {
		f.addLinked(&g, s, nil)
	}
	return g.states
}
