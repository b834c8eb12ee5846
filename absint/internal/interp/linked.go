package interp

import (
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
	// foldings counts the attempts in the mode folding that are under way. hasFolded is set during one, and after one has succeeded.
	foldings  int
	hasFolded bool
	// spent counts against Budget.Linked.
	spent int64
	// loops has the mode to start in, for those that have failed in another.
	loops map[*ir.Block]shapeMode
	// calls is the same for recursive functions, and recursions has those that are being solved, the innermost last.
	calls      map[*function]shapeMode
	recursions []*recursion
	ports      map[portsKey]*ports
	uses       map[*function]*pointerUses
}

// The bounds on the states that are kept apart for their outlines, as multiples of Budget.States.
const (
	foldFrom    = 4
	maxOutlines = 32
)

func (r *run) mayUnfold() bool {
	mode := r.shaping.mode
	return r.m.HasShapes() && (mode == outsideLoops || mode == folding) && r.solving == r.shaping.solving
}

func (r *run) isFolding() bool { return r.shaping.mode == folding && r.mayUnfold() }

func (r *run) keepsOutlinesApart() bool {
	return r.shaping.hasFolded && r.mayUnfold() && (r.shaping.foldings > 0 || !r.isSpent())
}

func (r *run) isPastLinked() bool { return r.shaping.spent > r.budget.Linked }

// fold is FoldBlocks, at a cost that follows the size of the heap.
func (r *run) fold() (bounded bool) {
	r.shaping.spent += r.blockCount(r.m.State)
	return r.folder.FoldBlocks()
}

func (r *run) outline(s *product.State, nullness bool) uint64 {
	if r.shaping.foldings > 0 {
		r.shaping.spent += r.blockCount(s)
	} else {
		r.waste += r.blockCount(s)
	}
	return r.folder.Outline(s, nullness)
}

func (r *run) blockCount(s *product.State) (n int64) {
	for range s.Memory.Bases() {
		n++
	}
	return n
}

func (f *frame) runLinkedLoop(head, end int, states []*product.State, sideEntry bool) {
	block := f.fn.plan.Blocks[head]
	first := f.firstMode(f.shaping.loops[block])
	if sideEntry {
		first = summarising
	}
	for mode := first; !f.shaping.abandoned; mode = f.firstMode(mode + 1) {
		copies := make([]*product.State, len(states))
		for i, s := range states {
			copies[i] = s.Clone()
		}
		if l := f.runLoopIn(mode, head, end, copies, sideEntry); l != nil {
			f.commit(l)
			return
		}
		if f.shaping.loops == nil {
			f.shaping.loops = map[*ir.Block]shapeMode{}
		}
		f.shaping.loops[block] = mode + 1
	}
}

// runLoopIn runs a loop in one mode, and returns its exits. It returns nil if another mode is needed.
func (f *frame) runLoopIn(mode shapeMode, head, end int, states []*product.State, sideEntry bool) *round {
	outer, l := f.withheld, &round{head: head, end: end}
	parts := [][]*product.State{states}
	if mode == onTrial && f.shaping.hasFolded {
		parts = f.byOutline(states)
	}
	f.withheld = l
	defer func() { f.withheld = outer }()
	succeeded := f.attempt(mode, func() bool {
		if mode == folding {
			return f.solveLinked(head, end, f.unroll(head, end, states))
		}
		for _, part := range parts {
			f.runPlainLoop(head, end, part, sideEntry)
		}
		return true
	})
	if !succeeded {
		return nil
	}
	return l
}

// attempt does some work in one mode. If that is the wrong one, it takes back the verdicts and the steps, and reports false.
func (r *run) attempt(mode shapeMode, work func() bool) (succeeded bool) {
	before, start, waste, blurred := r.shaping, r.mark(), r.waste, r.blurred
	if r.shaping.mode = mode; mode == folding {
		r.shaping.foldings, r.shaping.hasFolded = before.foldings+1, true
	}
	r.folder.KeepApart(mode == folding || mode == onTrial && before.mode == folding)
	r.folder.Overflowed()
	if succeeded = work() && !r.shaping.abandoned && (mode != onTrial || !r.folder.Overflowed()); !succeeded {
		r.rewind(start)
		r.shaping.spent += r.waste - waste
		r.shaping.hasFolded, r.waste, r.blurred = before.hasFolded, waste, blurred
	}
	r.shaping.mode, r.shaping.foldings = before.mode, before.foldings
	// Once the budget is spent, the folding around this attempt cannot go on either.
	r.shaping.abandoned = before.foldings > 0 && r.isPastLinked()
	r.folder.KeepApart(before.mode == folding)
	return succeeded
}

// firstMode returns the mode to try first, given the one that the last run of the same code came to.
func (r *run) firstMode(last shapeMode) shapeMode {
	if r.isPastLinked() {
		return summarising
	}
	return max(last, onTrial)
}

// solvingLinked counts a fixpoint that keeps outlines apart, until the function that it returns is called.
func (r *run) solvingLinked() (done func()) {
	r.solving++
	r.shaping.solving++
	return func() { r.solving, r.shaping.solving = r.solving-1, r.shaping.solving-1 }
}

func (f *frame) byOutline(states []*product.State) (parts [][]*product.State) {
	var outlines []uint64
	for _, s := range states {
		outline, i := f.outline(s, false), 0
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
