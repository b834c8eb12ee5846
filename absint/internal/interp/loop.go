package interp

import (
	"slices"

	"github.com/sunder/sunder/absint/internal/product"
	"github.com/sunder/sunder/absint/memory"
	"github.com/sunder/sunder/absint/value"
	"github.com/sunder/sunder/ir"
	"github.com/sunder/sunder/ir/num"
)

// A round is one pass over the body of the loop at positions [head, end).
type round struct {
	head, end int
	back      group
	exits     []exit
	tests     []exitTest
}

// An exitTest is what a round has seen of one branch that can leave the loop.
type exitTest struct {
	position int
	// decided is set if some state certainly stayed, near if one may have left and will have to soon, and left if one left.
	decided, near, left bool
	// distance is that between its operands, or +inf.
	distance num.Int
}

type exit struct {
	to    int
	state *product.State
}

func (l *round) contains(position int) bool { return l.head <= position && position < l.end }

func (l *round) test(position int) *exitTest {
	i := slices.IndexFunc(l.tests, func(t exitTest) bool { return t.position == position })
	if i < 0 {
		i, l.tests = len(l.tests), append(l.tests, exitTest{position: position, distance: num.PosInf()})
	}
	return &l.tests[i]
}

// stay records that some executions of a state get past the test.
func (t *exitTest) stay(distance num.Int, someLeave bool) {
	const soon = 8
	if someLeave && num.Of(soon).Less(distance) {
		return
	}
	if t.decided, t.near = t.decided || !someLeave, t.near || someLeave; t.distance.IsInf() {
		t.distance = distance
	}
}

// bound reports whether some test looks like ending the loop, and its distance. A test that sends a
// state each way decides nothing if the round made both from one, as a call of isspace does.
func (l *round) bound(entered int) (distance num.Int, bounded bool) {
	distance = num.PosInf()
	for _, t := range l.tests {
		if t.near || t.decided && (!t.left || len(l.back.states) < entered) {
			if bounded = true; distance.IsInf() {
				distance = t.distance
			}
		}
	}
	return distance, bounded
}

func (f *frame) runRound(head, end int, states []*product.State) *round {
	outer, l := f.loop, &round{head: head, end: end}
	f.loop = l
	f.runBlock(head, states)
	f.runBlocks(head+1, end)
	f.loop = outer
	return l
}

func (f *frame) commit(l *round) {
	if f.withheld != nil && f.withheld.head == l.head {
		f.withheld.exits = append(f.withheld.exits, l.exits...)
		return
	}
	for _, e := range l.exits {
		f.flow(e.to, e.state)
	}
}

func (f *frame) runLoop(head, end int) {
	states := f.pending[head].take()
	sideEntry := f.fn.plan.Irreducible && slices.ContainsFunc(f.pending[head+1:end], func(g group) bool { return len(g.states) > 0 })
	switch {
	case len(states) == 0 && !sideEntry:
	case f.mayUnfold():
		f.runLinkedLoop(head, end, states, sideEntry)
	default:
		f.runPlainLoop(head, end, states, sideEntry)
	}
}

func (f *frame) runPlainLoop(head, end int, states []*product.State, sideEntry bool) {
	f.hurried = f.isSpent()
	careful := !f.hurried && f.fn.plan.Nest[head] < deepNest
	switch {
	case careful && !sideEntry:
		first := f.phaseOf(head, states[0])
		states = f.solvePhase(head, end, f.unroll(head, end, states), first)
	case sideEntry:
		states = f.unroll(head, end, states)
	}
	if len(states) > 0 {
		f.solve(head, end, f.joinPhases(head, states))
	}
}

// The rounds of nested loops multiply, so deep nests get less care.
const (
	// From deepNest loops on, a loop starts from its last invariant, not afresh.
	deepNest = 6
	// From hugeNest on, it also starts with its counters widened.
	hugeNest = 10
)

// unroll runs the first iteration on its own, and more for as long as the loop
// looks like ending within the budget. It returns the states that go on.
func (f *frame) unroll(head, end int, states []*product.State) []*product.State {
	path, start, left := f.m.Path, f.waste, false
	defer func() { f.m.Path = path }()
	previous := num.PosInf()
	for k := 1; ; k++ {
		before := f.waste
		l := f.runRound(head, end, states)
		f.commit(l)
		distance, bounded := l.bound(len(states))
		states, left = l.back.states, left || len(l.exits) > 0
		if len(states) == 0 || !bounded || f.isSpent() {
			return states
		}
		if f.isFolding() {
			if states = f.foldAll(states); distance.IsInf() {
				return states
			}
		}
		remaining := int64(-1)
		if closer := previous.Sub(num.Min(distance, num.Pow2(64))); !previous.IsInf() && !distance.IsInf() && closer.Sign() > 0 {
			remaining, _ = num.Min(distance.CeilQuo(closer), num.Pow2(31)).Int64()
		}
		if !f.isWorthUnrolling(k, remaining, left, f.waste-start, f.waste-before) {
			return states
		}
		previous, f.m.Path = distance, mix(mix(path, uint64(head)), uint64(k))
	}
}

// isWorthUnrolling decides after k iterations. remaining is a guess, or -1.
func (f *frame) isWorthUnrolling(k int, remaining int64, left bool, spent, lastCost int64) bool {
	// A fixpoint takes about this many rounds.
	const rounds = 5
	most := int64(f.budget.Iterations)
	if left && remaining < 0 {
		most = int64(f.budget.LeakyIterations)
	}
	switch {
	case int64(k)+max(remaining, 0) >= most, left && remaining < 0 && spent > f.budget.LoopSteps:
		return false
	case k == 1, remaining >= 0 && remaining <= rounds && k <= f.budget.LeakyIterations:
		return true
	}
	steps := f.budget.LoopSteps
	switch {
	case left:
		// Its exits will be joined, so unrolling gains less than it takes from the budgets of the callees.
		steps /= 6
	case f.solving == 0 && remaining >= 0:
		// This run of the loop is not repeated, and its end is in sight.
		steps *= 3
	}
	return spent+max(remaining, 0)*lastCost <= steps
}

func (f *frame) solve(head, end int, entry *product.State) {
	// Starting from the last invariant makes a nest of loops cost the sum of its loops' rounds, not their product.
	reuse := f.loop != nil && (f.fn.plan.Nest[head] >= deepNest || f.hurried && f.fn.plan.Head[f.loop.head] >= 0)
	if last := f.heads[head]; reuse && last != nil {
		entry.Join(last)
	}
	if f.fn.plan.Nest[head] >= hugeNest {
		f.widenCounters(head, entry)
	}
	var l *round
	invariant := f.fixpoint(entry, !reuse, func(s *product.State) *product.State {
		l = f.runRound(head, end, []*product.State{s})
		return joinAll(l.back.states)
	})
	if f.shaping.hasFolded {
		// A loop that never ends is the last chance to judge what is left of segments.
		f.m.Switch(invariant)
		f.folder.DoubtSummaries()
	}
	if reuse {
		if f.heads == nil {
			f.heads = map[int]*product.State{}
		}
		f.heads[head] = invariant
	}
	f.commit(l)
}

// widenCounters guesses an invariant, so that one round may confirm it: a counter
// may be anywhere ahead of its start, and any other number that the loop carries anywhere.
func (f *frame) widenCounters(head int, s *product.State) {
	f.m.Switch(s)
	for _, phi := range f.fn.plan.Blocks[head].Instrs {
		if phi.Op != ir.OpPhi || phi.Type.Kind != ir.Int || f.scalar(phi).Content != memory.Plain() {
			continue
		}
		all, now := num.OfWidth(phi.Type.Bits, phi.Type.Unsigned), f.m.Range(f.variable(phi))
		if slices.ContainsFunc(phi.Args, func(next *ir.Value) bool {
			return next.Op == ir.OpAdd && next.Args[0] == phi && next.Args[1].Op == ir.OpConst && next.Args[1].Int.Sign() > 0
		}) && !now.IsEmpty() {
			all = num.Between(now.Lo(), all.Hi())
		}
		f.setNumber(phi, value.Among(all.Join(now)))
	}
}
