package ownership

import (
	"cmp"
	"slices"

	"github.com/sunder/sunder/absint/internal/survey"
	"github.com/sunder/sunder/ir"
)

// A run is the execution of one entry under fixed guesses. It stops when one of them fails.
type run struct {
	*prover
	entry *ir.Function
	steps int
	// calls are those under way, since the entry or the innermost recursive call.
	calls []activation
	// partial is set inside a recursive call, whose states have only some of the nodes.
	partial bool
	table   map[input]*summary
	pass    int
	grew    bool
	// endings remembers which arguments each call may free.
	endings map[ending]uint64
}

type activation struct {
	fn *ir.Function
	// call is nil for the outermost.
	call *ir.Value
}

// serve executes a client's call of f on every heap that meets the claims.
func (p *prover) serve(f *ir.Function) {
	if !p.isExecuted(f) {
		p.lendResults(f, 0)
		return
	}
	r := &run{prover: p, entry: f, table: map[input]*summary{}, endings: map[ending]uint64{}}
	for r.grew = true; r.grew && r.spend(1); r.pass++ {
		r.grew = false
		for _, s := range r.starts() {
			for _, s := range r.execute(activation{fn: f}, s, 0) {
				r.finish(s)
			}
		}
	}
}

// spend reports whether the run goes on.
func (r *run) spend(steps int) bool {
	if r.steps, r.budget = r.steps+steps, r.budget-steps; r.steps > stepsOfEntry && !r.changed {
		r.abandon(r.entry)
	}
	return !r.changed && r.budget >= 0
}

// lendResults accounts for the results of an entry, from some index on, that are not followed.
func (p *prover) lendResults(f *ir.Function, from int) {
	for _, b := range f.Blocks {
		if v := b.Terminator(); v.Op == ir.OpReturn {
			p.lend(p.kindsAmong(v.Args[min(from, len(v.Args)):])...)
		}
	}
}

// starts returns a state for each way in which the arguments may lie in the heap.
func (r *run) starts() []*state {
	states := []*state{{}}
	if r.usesGlobals() {
		states[0].nodes[states[0].add(r.globals, nowhere, value{tag: unread})].given = true
		if slices.ContainsFunc(r.globals.objects, func(o *survey.Object) bool { return o.Var.Exported || o.Var.Used }) {
			r.trusting = cmp.Or(r.trusting, r.entry)
		}
	}
	// Those that are consumed come first, so that no other is taken to hold them.
	for _, consumed := range []bool{true, false} {
		for i, param := range r.entry.Params {
			if param.Type.Kind == ir.Ptr && r.isConsumed(param) == consumed {
				states = r.each(states, func(s *state) []*state { return r.passArgument(s, i) })
			}
		}
	}
	return r.each(states, func(s *state) []*state {
		cases := []*state{s}
		for n := range len(s.nodes) {
			cases = findEnds(cases, n)
		}
		return cases
	})
}

func (r *run) usesGlobals() bool {
	return r.globals.tracked && slices.Contains(r.touches[r.entry], r.globals)
}

// each applies a step to some states, as long as the run goes on.
func (r *run) each(states []*state, step func(*state) []*state) (all []*state) {
	for _, s := range states {
		if r.changed {
			return nil
		}
		cases := step(s)
		if all = append(all, cases...); !r.spend(max(1, len(cases))) {
			return nil
		}
	}
	return all
}

func (r *run) passArgument(s *state, i int) []*state {
	param := r.entry.Params[i]
	if r.survey.MemberPassed(param) != nil {
		// It was read from a struct that is not followed, and may dangle.
		return []*state{s}
	}
	spots, consumed := r.spotsOf(r.survey.Of(param)), r.isConsumed(param)
	if !s.canLocate(spots) || !consumed && !slices.ContainsFunc(spots, func(at spot) bool { return at.kind.holds }) {
		if i < mostArguments {
			s.bind(param.ID, value{tag: argument, node: i})
		}
		return []*state{s}
	}
	r.trusting = cmp.Or(r.trusting, r.entry)
	cases := []*state{s}
	for _, at := range spots {
		for _, c := range s.locate(at.kind, consumed) {
			n := &c.nodes[c.node]
			n.given, n.param, n.blank = true, cmp.Or(n.param, i+1), at.kind.variable != nil
			c.bind(param.ID, value{address, c.node, at.offset})
			cases = append(cases, c.state)
		}
	}
	s.bind(param.ID, nullPointer)
	return cases
}

func (p *prover) isConsumed(param *ir.Value) bool { return p.consumed[param] && p.isConsumable(param) }

// isConsumable is false where the library has itself given the client a block that is still held.
func (p *prover) isConsumable(param *ir.Value) bool {
	spots := p.spotsOf(p.survey.Of(param))
	return spots != nil && !slices.ContainsFunc(spots, func(at spot) bool { return at.kind.lent || at.kind.storage != ir.Heap || at.offset != 0 })
}

// consume guesses that the entry takes over the block of parameter i, which it has freed, or else stored in a slot.
// It does not if the entry may be meant to take the block out of what its other inputs hold, since the guess would excuse it from that.
func (r *run) consume(i int, into *slot) bool {
	param := r.entry.Params[i]
	if r.consumed[param] || !r.isConsumable(param) || into != nil && into.freed == 0 {
		return false
	}
	var roots []*kind
	if r.usesGlobals() {
		roots = append(roots, r.globals)
	}
	for _, other := range r.entry.Params {
		if other != param {
			roots = append(roots, r.kindsOf(r.survey.Of(other))...)
		}
	}
	kinds := r.kindsOf(r.survey.Of(param))
	for _, k := range kinds {
		if (into == nil || k.below[k]) && slices.ContainsFunc(roots, func(root *kind) bool { return root.below[k] }) {
			return false
		}
	}
	for _, k := range kinds {
		k.taken = true
	}
	r.consumed[param], r.changed = true, true
	return true
}

// finish checks that a state in which the entry has returned meets the claims.
func (r *run) finish(s *state) {
	if !r.spend(len(s.nodes)) {
		return
	}
	x := s.result
	var lent, dangling []*kind
	if s.result = (value{}); x.tag == address {
		n := &s.nodes[x.node]
		if n.freed && n.kind.storage == ir.Heap {
			// It may have been passed an inner node for a first one. If not, the client could not tell that it must not pass this back.
			if n.param > 0 && r.consume(n.param-1, nil) {
				return
			}
			dangling = []*kind{n.kind}
		}
		// The client knows what holds a block that it has only lent.
		isBorrowed := n.param > 0 && !r.isConsumed(r.entry.Params[n.param-1])
		if n.given = true; !isBorrowed && s.holders(x.node) != nil {
			lent = []*kind{n.kind}
		}
	}
	if r.lose(s.fold(s.named(false))...); len(s.nodes) > 0 {
		r.blame(s)
		return
	}
	r.spoil(dangling...)
	r.lend(lent...)
	if r.lendResults(r.entry, 1); x.tag == unknown {
		r.lendResults(r.entry, 0)
	}
}

// lendStored accounts for an address that is written to a client's variable and not followed there.
func (r *run) lendStored(to, x *survey.Pointer) {
	if slices.ContainsFunc(to.Targets, func(t survey.Target) bool {
		return t.Object.Kind == survey.Client && (t.Object.Type == nil || t.Object.Type.Shape == ir.PointerShape)
	}) {
		r.lend(r.kindsOf(x)...)
	}
}
