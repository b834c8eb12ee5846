package interp

import (
	"github.com/sunder/sunder/absint/internal/flow"
	"github.com/sunder/sunder/absint/internal/machine"
	"github.com/sunder/sunder/absint/internal/product"
	"github.com/sunder/sunder/ir"
)

// runBlocks runs the blocks at positions [from, to) in loop order.
func (f *frame) runBlocks(from, to int) {
	for position := from; position < to; {
		if end := f.fn.plan.LoopEnd[position]; end != 0 {
			f.runLoop(position, end)
			position = end
			continue
		}
		if len(f.pending[position].states) > 0 {
			f.runBlock(position, f.pending[position].take())
		}
		position++
	}
}

func (f *frame) runBlock(position int, states []*product.State) {
	b := f.fn.plan.Blocks[position]
	if f.fn.watched != nil {
		for _, s := range states {
			f.observeEntry(b, s)
		}
	}
	// A call may return several states, so it ends a stretch that each state runs alone.
	for start := 0; len(states) > 0 && f.poll(); {
		stop := start
		for b.Instrs[stop].Op != ir.OpCall && !b.Instrs[stop].Op.IsTerminator() {
			stop++
		}
		var after group
		for _, s := range states {
			f.m.Switch(s)
			f.runUnfolding(b.Instrs[start:stop+1], func(v *ir.Value) {
				if v.Op == ir.OpCall {
					f.runCall(v, &after)
				} else {
					f.leave(position, v)
				}
			})
		}
		states, start = after.states, stop+1
	}
}

func (f *frame) begin(v *ir.Value) *instr {
	in := f.fn.instr(v)
	if f.spend(); in.isCheck && !in.reached {
		in.reached = true
		f.checks++
	}
	f.top, f.m.Context = f, f.context
	f.m.Begin(&in.Check)
	return in
}

func (f *frame) runStretch(instrs []*ir.Value) bool {
	for _, v := range instrs {
		in, temps := f.begin(v), f.m.Temps()
		if f.fn.watched != nil {
			f.observeBefore(v)
		}
		f.synchronise(v)
		f.execute(v)
		if in.isCheck {
			f.m.Finish()
		}
		if f.m.DropTemps(temps, f.m.State); f.m.IsBottom() {
			return false
		}
		f.retire(v)
	}
	return true
}

// retire ends an instruction: it observes the state and drops what is not used again.
func (f *frame) retire(v *ir.Value) {
	if f.fn.watched != nil {
		f.observeAfter(v)
	}
	for _, dead := range f.fn.plan.Dies[v.ID] {
		f.m.Forget(f.register(dead))
	}
}

func (f *frame) runCall(v *ir.Value, after *group) {
	in, temps := f.begin(v), f.m.Temps()
	f.synchronise(v)
	outcomes := f.callFrom(v)
	f.m.DropTemps(temps, outcomes...)
	for _, s := range outcomes {
		f.m.Switch(s)
		f.retire(v)
		f.m.Sweep()
		f.add(after, s, func() []machine.Scalar {
			if !in.known {
				in.decisive, in.known = f.fn.plan.Decisive(v), true
			}
			return f.scalars(in.decisive)
		})
	}
}

// traverse takes the machine's state along an edge.
func (f *frame) traverse(position int, e *edge) {
	if f.fn.watched != nil {
		f.observeEdge(position, e)
	}
	for _, phi := range e.phis {
		// A test whose outcome is kept for later is made now, while its operands are still known.
		if arg := phi.Args[e.pred]; flow.IsCondition(arg) && f.splitOn(arg, func() { f.arrive(position, e) }) {
			return
		}
	}
	f.arrive(position, e)
}

// splitOn runs then once for each outcome of an undecided condition, and reports whether it did.
func (f *frame) splitOn(cond *ir.Value, then func()) bool {
	if _, decided := f.m.Range(f.variable(cond)).Singleton(); decided || f.hurried {
		return false
	}
	way := func(holds bool) {
		if f.assume(cond, holds, 0); !f.m.IsBottom() {
			then()
		}
	}
	resume := f.m.Fork()
	way(true)
	resume()
	way(false)
	return true
}

func (f *frame) arrive(position int, e *edge) {
	f.setPhis(e)
	f.dropDead(position, e)
	if e.to <= position || len(f.fn.plan.Blocks[e.to].Preds) > 1 {
		f.m.Sweep()
	}
	f.flow(e.to, f.m.State)
}

func (f *frame) dropDead(position int, e *edge) {
	// A guard's temporary that stayed would be a new identifier in each round of a loop, which then never converges.
	f.m.ClearTemps(f.leaving, f.m.State)
	if e.dead == nil {
		e.dead = append([]*ir.Value{}, f.fn.plan.DeadOnEdge(position, e.to)...)
	}
	for _, v := range e.dead {
		if register := f.registers[v.ID]; register != nil {
			machine.Drop(f.m.State, register.ID)
		}
	}
}

func (f *frame) setPhis(e *edge) {
	incoming := func(phi *ir.Value) machine.Scalar {
		return f.blameNull(f.m.Convert(f.operand(phi, e.pred), phi.Type, true), "null is assigned on the way here")
	}
	if !e.entangled {
		for _, phi := range e.phis {
			f.m.Set(f.register(phi), incoming(phi))
		}
		return
	}
	temps := f.m.Temps()
	held := make([]machine.Scalar, len(e.phis))
	for i, phi := range e.phis {
		held[i] = f.m.Keep(incoming(phi))
	}
	for i, phi := range e.phis {
		f.m.Set(f.register(phi), held[i])
	}
	f.m.DropTemps(temps, f.m.State)
}

// flow hands s to the block at a position, by way of the loops that it leaves.
func (f *frame) flow(to int, s *product.State) {
	g := &f.pending[to]
	switch l := f.loop; {
	case s.IsBottom():
		return
	case l == nil || l.head < to && to < l.end:
	case to == l.head:
		g = &l.back
	default:
		l.exits = append(l.exits, exit{to, s})
		return
	}
	f.add(g, s, func() []machine.Scalar {
		if to == len(f.fn.plan.Blocks) {
			return f.results
		}
		in := f.fn.instr(f.fn.plan.Blocks[to].Terminator())
		if !in.known {
			in.decisive, in.known = f.fn.plan.DecisiveAtEntry(to), true
		}
		return f.scalars(in.decisive)
	})
}
