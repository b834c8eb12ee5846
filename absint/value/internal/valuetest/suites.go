package valuetest

import (
	"math/rand/v2"
	"os"
	"strconv"
	"testing"

	"github.com/sunder/sunder/absint/value"
	"github.com/sunder/sunder/ir/num"
)

// seeds returns count, times SUNDER_TRIALS if that is set.
func seeds(count uint64) uint64 {
	if factor, err := strconv.ParseUint(os.Getenv("SUNDER_TRIALS"), 10, 32); err == nil {
		return count * factor
	}
	return count
}

// Soundness runs random programs on states of d and on explicit maps, and
// checks after each step that the state describes the maps. inspect may be nil.
func Soundness(t *testing.T, d value.Domain, programs uint64, inspect Inspector) {
	for seed := range seeds(programs) {
		r := newTrial(t, seed, inspect)
		w := r.start(d)
		r.steps(&w, 12, 2)
	}
}

// Laws checks that the order, the join and the widening of d fit together.
// A domain whose join is only an upper bound, and not the least, passes false.
func Laws(t *testing.T, d value.Domain, trials uint64, leastJoin bool) {
	for seed := range seeds(trials) {
		r := newTrial(t, seed, nil)
		common := r.start(d)
		r.steps(&common, 3, 0)
		var states [3]value.State
		for i := range states {
			r.note("state %d:", i)
			w := common.clone()
			r.steps(&w, 3, 1)
			states[i] = w.state
		}
		r.boundLaws(states[0], states[1])
		if leastJoin {
			r.leastLaws(states[0], states[1], states[2])
		}
		r.wideningEnds(common)
	}
}

func join(a, b value.State) value.State {
	a = a.Clone()
	a.Join(b)
	return a
}

func same(a, b value.State) bool { return a.Leq(b) && b.Leq(a) }

func (r *trial) require(laws map[string]bool) {
	for law, holds := range laws {
		if !holds {
			r.fail("broken law: %s", law)
		}
	}
}

func (r *trial) boundLaws(a, b value.State) {
	bottom, widened := a.Clone(), a.Clone()
	bottom.Assume(value.Const(num.Of(0)))
	widened.Widen(b, tens{})
	r.require(map[string]bool{
		"assuming false gives bottom": bottom.IsBottom(),
		"bottom is least":             bottom.Leq(a) && a.Leq(bottom) == a.IsBottom(),
		"bottom is neutral":           same(join(a, bottom), a) && same(join(bottom, a), a),
		"the order is reflexive":      a.Leq(a),
		"join is idempotent":          same(join(a, a), a),
		"join is above the left":      a.Leq(join(a, b)),
		"join is above the right":     b.Leq(join(a, b)),
		"widening is above the left":  a.Leq(widened),
		"widening is above the right": b.Leq(widened),
	})
}

func (r *trial) leastLaws(a, b, c value.State) {
	all := join(join(a, b), c)
	r.require(map[string]bool{
		"join is commutative":     same(join(a, b), join(b, a)),
		"join is associative":     same(all, join(a, join(b, c))),
		"join agrees with order":  a.Leq(b) == same(join(a, b), b),
		"the order is transitive": a.Leq(all),
		"join is least":           join(a, c).Leq(all),
	})
}

// wideningEnds iterates a loop whose body counts, and also takes random steps.
func (r *trial) wideningEnds(head world) {
	const maxRounds = 60
	head.maps = nil
	counter, seed := r.id(), r.Uint64()
	for range maxRounds {
		next := head.clone()
		r.generator = generator{rand.New(rand.NewPCG(seed, 2))}
		r.assign(&next, counter, value.Binary(value.OpAdd, value.Var(counter), r.constant()), true)
		r.steps(&next, 4, 1)
		if next.state.Leq(head.state) {
			return
		}
		head.state.Widen(next.state, tens{})
	}
	r.fail("widening has not ended in %d rounds", maxRounds)
}
