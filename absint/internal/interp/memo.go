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
	misses    int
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

func (f *frame) isMemoised() bool {
	const hopeless = 3
	return f.pace >= memoised && f.caller != nil && f.Config.Observe == nil && !f.fn.Variadic &&
		f.fn.steps > 0 && f.fn.memo.failures < hopeless && (f.fn.plan.HasCalls || f.fn.plan.HasLoops || f.fn.plan.Size > 64)
}

// memoKey keeps apart the calls whose arguments should not be merged.
func (f *frame) memoKey() uint64 {
	// Lengths and offsets are worth a summary each, while there are few of them.
	const lengthBits = 12
	few := 48
	if f.fn.plan.HasLoops {
		few = 512
	}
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
		f.footprint.replay(s.used)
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
	states, nothing := append([]*product.State{s.input}, s.outputs...), f.Config.Values.NewState()
	s.used.bases = slices.DeleteFunc(s.used.bases, func(u use[memory.Base]) bool {
		exists := func(state *product.State) bool { return state.Memory.Status(u.name) != 0 }
		return !slices.ContainsFunc(states, exists) && f.Table.Site(u.name).Object.Storage == ir.Local
	})
	s.used.ids = slices.DeleteFunc(s.used.ids, func(u use[ident.ID]) bool {
		return !slices.ContainsFunc(states, func(state *product.State) bool { return !state.Values.LeqAt(u.name, nothing) })
	})
}

// transplant makes block b of to as it is in from. Its numbers stay, unless whole is set or it is cut differently.
func (r *run) transplant(to, from *product.State, b memory.Base, whole bool) {
	if whole || !to.Memory.SameCut(b, from.Memory) {
		for _, c := range to.Memory.Cells(b) {
			to.Values.Forget(c.ID)
		}
		for _, c := range from.Memory.Cells(b) {
			to.Values.CopyAt(c.ID, from.Values)
			r.steps++
		}
		for g := range memory.NumGhosts {
			to.Values.CopyAt(r.Table.Ghost(b, g), from.Values)
		}
	}
	to.Memory.Graft(b, from.Memory)
}

// overlay returns current with the input of s in place of all that s used.
func (f *frame) overlay(current *product.State, s *summary) *product.State {
	defer f.footprint.pause(f.Machine)()
	other := current.Clone()
	for _, u := range s.used.bases {
		// A block that is cut differently after the call is copied whole, so all of it must be covered.
		f.transplant(other, s.input, u.name, u.written && slices.ContainsFunc(s.outputs, func(output *product.State) bool {
			return !output.Memory.SameCut(u.name, current.Memory)
		}))
	}
	for _, u := range s.used.ids {
		other.Values.CopyAt(u.name, s.input.Values)
	}
	for _, param := range f.fn.Params {
		copyRegister(other, s.input, f.register(param))
	}
	f.steps += int64(len(s.used.ids)) / 4
	return other
}

func copyRegister(to, from *product.State, id ident.ID) {
	to.Memory.Bind(id, from.Memory.PointsTo(id))
	to.Values.CopyAt(id, from.Values)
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
				f.transplant(state, output, u.name, false)
				f.footprint.replaceAll(f.Table, caller, state, u.name)
			}
		}
		for _, u := range s.used.ids {
			if u.written {
				state.Values.CopyAt(u.name, output.Values)
			}
		}
		for _, x := range f.results {
			copyRegister(state, output, x.Register)
		}
		outcomes[i] = state
	}
	return outcomes
}
