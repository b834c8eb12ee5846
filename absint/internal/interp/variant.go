package interp

import (
	"slices"

	"github.com/sunder/sunder/absint/internal/machine"
	"github.com/sunder/sunder/absint/internal/product"
)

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
	defer f.solvingLinked()()
	var variants []*variant
	for !f.shaping.abandoned {
		for _, s := range states {
			if f.m.Switch(s); !f.fold() {
				return false
			}
			f.include(&variants, s)
		}
		i := slices.IndexFunc(variants, func(v *variant) bool { return v.stale })
		if i < 0 || f.stopped {
			break
		}
		if len(variants) > maxOutlines*f.budget.States {
			return false
		}
		v := variants[i]
		if v.rounds == giveUp {
			return false
		}
		v.nextRound()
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

func (v *variant) nextRound() {
	v.limit = product.Widening{Values: v.rounds >= widenValues, Limits: v.limits.next(), Memory: v.rounds >= widenLayout}
	if v.rounds >= dropRelations {
		v.limit.Limits = noLimits{}
	}
	v.stale, v.rounds = false, v.rounds+1
}

// include adds s, which is folded, to the variant of its outline, and returns that. It returns nil if s is bottom.
func (r *run) include(variants *[]*variant, s *product.State) *variant {
	if s.IsBottom() {
		return nil
	}
	outline := r.outline(s, false)
	for _, v := range *variants {
		if v.outline != outline || !machine.Fit(v.invariant, s) {
			continue
		}
		if !v.invariant.Absorb(s, v.limit) {
			if v.stale = true; v.rounds > dropRelations {
				v.invariant.Values.Detach()
			}
		} else if r.Config.SelfCheck {
			r.checkStable(v.invariant, s)
		}
		return v
	}
	v := &variant{outline: outline, invariant: s, stale: true, limits: &chain{run: r, patience: r.budget.Patience}}
	*variants = append(*variants, v)
	return v
}

// addLinked is add for states that must not be joined unless they are linked alike.
func (f *frame) addLinked(g *group, s *product.State, registers []machine.Scalar) {
	waiting := append(g.states[len(g.keys):len(g.states):len(g.states)], s)
	if !g.folded && len(g.states) >= foldFrom*f.budget.States {
		waiting, g.keys, g.folded = append(g.states, s), nil, true
	}
	g.states = slices.Clip(g.states[:len(g.keys)])
	defer f.m.Suspend()()
next:
	for _, s := range waiting {
		if g.folded {
			f.m.Switch(s)
			f.fold()
		}
		k := key{f.outline(s, true), f.keyOf(s, registers).values}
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
