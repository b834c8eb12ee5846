package interp

import (
	"slices"

	"github.com/sunder/sunder/absint/ident"
	"github.com/sunder/sunder/absint/internal/product"
	"github.com/sunder/sunder/absint/internal/verdict"
	"github.com/sunder/sunder/absint/memory"
	"github.com/sunder/sunder/ir"
)

// A memo has the earlier calls of a function, by a hash of their arguments.
type memo struct {
	summaries map[uint64][]*summary
	limits    map[uint64]*chain
	misses int
	// failures counts the calls that could not be kept, since their effect was not confined.
	failures int
}

// A summary is a call's result, which holds for any state that its input covers
// on the blocks and identifiers that it used. It has no relations.
type summary struct {
	input    *product.State
	outputs  []*product.State
	used     usage
	verdicts *verdict.Bundle
}

// A usage lists the memory that a call read or wrote.
type usage struct {
	bases []baseUse
	ids   map[ident.ID]bool // true if written
}

type baseUse struct {
	base    memory.Base
	written bool
}

func (f *frame) isMemoised() bool {
	const hopeless = 3
	return f.pace > inline && f.caller != nil && f.Config.Observe == nil && !f.fn.Variadic &&
		f.fn.steps > 0 && f.fn.memo.failures < hopeless && (!f.fn.plan.IsStraight || f.fn.plan.Size > 64)
}

// memoKey keeps apart the calls whose arguments should not be merged.
func (f *frame) memoKey() uint64 {
	// Lengths and offsets are worth a summary each, while there are few of them.
	const lengthBits, few = 12, 96
	byNumber := f.pace < hurried && f.fn.memo.misses < few
	key := uint64(f.depth)
	for _, param := range f.fn.Params {
		x := f.scalar(param)
		key = mix(key, uint64(x.Content.Flags))
		for _, b := range x.Content.Targets.Members() {
			key = mix(key, uint64(b))
		}
		if x.Content.HasNumber(x.Type) && (x.Type.Kind == ir.Ptr || x.Type.Kind == ir.Int) && (byNumber || x.Type.Kind == ir.Ptr) {
			if n, single := f.Range(x.Expr).Singleton(); single && n.BitLen() <= lengthBits {
				key = mix(key, n.Uint64()+1)
			}
		}
	}
	return key
}

func (f *frame) runMemoised() []*product.State {
	const exact, tried = 2, 4
	caller, key := f.State, f.memoKey()
	f.caller.fuzzy[f.call.ID] = true
	current := caller.Clone()
	current.Values.Detach()
	earlier := f.fn.memo.summaries[key]
	for _, s := range slices.Backward(earlier) {
		if current.Leq(f.overlay(current, s)) {
			return f.apply(s, caller)
		}
	}
	// Inputs that keep changing are generalised, so that later calls are covered.
	if n := len(earlier); n >= exact {
		general := f.overlay(current, earlier[n-1])
		if f.fn.memo.limits[key] == nil {
			f.fn.memo.limits[key] = &chain{run: f.run, patience: 2 * f.budget.Patience}
		}
		general.Absorb(current, product.Widening{Values: true, Limits: f.fn.memo.limits[key].next()})
		general.Values.Detach()
		current = general
	}
	s, effects := &summary{input: current.Clone()}, f.Effects
	f.context = f.contextOf(f, true)
	f.Switch(current)
	s.used = f.footprint.record(f.Machine, func() { s.verdicts = f.Log.Record(func() { s.outputs = f.runBody() }) })
	if f.Effects != effects {
		f.fn.memo.failures++
		return s.outputs
	}
	f.trim(s)
	f.fn.memo.misses++
	if f.fn.memo.summaries == nil {
		f.fn.memo.summaries, f.fn.memo.limits = map[uint64][]*summary{}, map[uint64]*chain{}
	}
	f.fn.memo.summaries[key] = append(slices.Delete(earlier, 0, max(0, len(earlier)+1-tried)), s)
	return f.apply(s, caller)
}

// trim drops from a usage the callee's own variables, which exist neither before nor after.
func (f *frame) trim(s *summary) {
	s.used.bases = slices.DeleteFunc(s.used.bases, func(u baseUse) bool {
		exists := func(state *product.State) bool { return state.Memory.Status(u.base) != 0 }
		return !exists(s.input) && !slices.ContainsFunc(s.outputs, exists) && f.Table.Site(u.base).Object.Storage == ir.Local
	})
}

// identifiersOf returns the identifiers that b may have in a state.
func (r *run) identifiersOf(s *product.State, b memory.Base) []ident.ID {
	cells := s.Memory.Cells(b)
	ids := make([]ident.ID, 0, len(cells)+int(memory.NumGhosts))
	for _, c := range cells {
		ids = append(ids, c.ID)
	}
	for g := range memory.NumGhosts {
		ids = append(ids, r.Table.Ghost(b, g))
	}
	return ids
}

// transplant makes block b of to as it is in from. An identifier that both have stays, unless moves says otherwise.
func (r *run) transplant(to, from *product.State, b memory.Base, moves func(ident.ID) bool) {
	old, ids := r.identifiersOf(to, b), r.identifiersOf(from, b)
	sameCut := slices.Equal(old, ids) && to.Memory.Status(b) == from.Memory.Status(b)
	if !sameCut {
		for _, id := range old {
			to.Values.Forget(id)
		}
	}
	for _, id := range ids {
		if !sameCut || moves(id) {
			to.Values.CopyAt(id, from.Values)
		}
	}
	to.Memory.Graft(b, from.Memory)
	r.steps += int64(len(ids)) / 4
}

// overlay returns current with the input of s in place of all that s used.
func (f *frame) overlay(current *product.State, s *summary) *product.State {
	defer f.footprint.pause(f.Machine)()
	other := current.Clone()
	for _, u := range s.used.bases {
		// A block that is cut differently after the call is copied whole, so all of it must be covered.
		whole := u.written && slices.ContainsFunc(s.outputs, func(output *product.State) bool {
			return output.Memory.Status(u.base) != current.Memory.Status(u.base) ||
				!slices.Equal(f.identifiersOf(output, u.base), f.identifiersOf(current, u.base))
		})
		f.transplant(other, s.input, u.base, func(id ident.ID) bool {
			_, used := s.used.ids[id]
			return used || whole
		})
	}
	for _, param := range f.fn.Params {
		id := f.register(param)
		other.Memory.Bind(id, s.input.Memory.PointsTo(id))
		other.Values.CopyAt(id, s.input.Values)
	}
	return other
}

// apply returns the states after a call that s covers.
func (f *frame) apply(s *summary, caller *product.State) []*product.State {
	f.Log.Replay(s.verdicts)
	f.footprint.replay(s.used)
	outcomes := make([]*product.State, len(s.outputs))
	for i, output := range s.outputs {
		state := caller.Clone()
		if len(s.outputs) > 1 {
			state.Guess = state.Guess.Extend()
		}
		for _, u := range s.used.bases {
			if u.written {
				f.transplant(state, output, u.base, func(id ident.ID) bool { return s.used.ids[id] })
			}
		}
		for _, x := range f.results {
			state.Memory.Bind(x.Register, output.Memory.PointsTo(x.Register))
			state.Values.CopyAt(x.Register, output.Values)
		}
		outcomes[i] = state
	}
	return outcomes
}
