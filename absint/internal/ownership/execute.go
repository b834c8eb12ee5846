package ownership

import (
	"slices"

	"github.com/sunder/sunder/ir"
)

// A visit is a state at the start of a block, after its phis.
type visit struct {
	block *ir.Block
	*state
}

type visitKey struct {
	block *ir.Block
	state string
}

// execute runs a function whose parameters are bound. It returns the states in which that returns, with the caller's frame restored.
func (r *run) execute(a activation, s *state, caller int) (returns []*state) {
	r.calls = append(r.calls, a)
	defer func() { r.calls = r.calls[:len(r.calls)-1] }()
	for _, o := range a.fn.Locals {
		if !o.Scoped {
			r.begin(s, o)
		}
	}
	seen := map[visitKey]bool{}
	isNew := func(b *ir.Block, s *state) bool {
		if !r.tidy(s) {
			return false
		}
		key := visitKey{b, s.key()}
		old := seen[key]
		seen[key] = true
		return !old
	}
	for work := []visit{{a.fn.Blocks[0], s}}; len(work) > 0; work = work[1:] {
		b, states := work[0].block, []*state{work[0].state}
		for _, v := range b.Instrs[:len(b.Instrs)-1] {
			states = r.step(v, states)
		}
		for _, s := range states {
			switch v := b.Terminator(); v.Op {
			case ir.OpHalt:
				r.halt(b, s)
			case ir.OpReturn:
				if r.leave(v, s, caller); isNew(nil, s) {
					returns = append(returns, s)
				}
			default:
				edges := r.edges(v, s)
				for i, edge := range edges {
					next := visit{b.Succs[edge], s}
					if i < len(edges)-1 {
						next.state = s.clone()
					}
					r.cross(b, edge, next.state)
					// A block that is about to be lost is no leak where the program aborts.
					if len(next.block.Preds) == 1 || next.block.Terminator().Op == ir.OpHalt || isNew(next.block, next.state) {
						work = append(work, next)
					}
				}
			}
		}
	}
	return returns
}

// tidy hides what it can, and reports whether the run goes on.
func (r *run) tidy(s *state) bool {
	if !r.spend(1 + len(s.nodes)) {
		return false
	}
	r.lose(s.fold(s.named(true))...)
	blocks := 0
	for _, n := range s.nodes {
		if n.kind.storage != ir.Local || n.freed {
			blocks++
		}
	}
	if blocks > mostNodes {
		r.blame(s)
	}
	return !r.changed
}

func (r *run) function() *ir.Function { return r.calls[len(r.calls)-1].fn }

// edges returns the indices of the successors that a terminator may go to.
func (r *run) edges(v *ir.Value, s *state) (all []int) {
	if v.Op == ir.OpBranch || v.Op == ir.OpSwitch {
		if x := r.eval(v.Args[0], s); x.tag == number && v.Op == ir.OpBranch {
			return []int{int(1 - x.n)}
		} else if x.tag == number {
			for i, c := range v.Cases {
				if numberOf(c.Uint64(), v.Args[0].Type) == x {
					return []int{i + 1}
				}
			}
			return []int{0}
		}
	}
	for i := range v.Block.Succs {
		all = append(all, i)
	}
	return all
}

// cross follows an edge.
func (r *run) cross(from *ir.Block, edge int, s *state) {
	to, incoming := from.Succs[edge], predecessorOf(from, edge)
	var phis []binding
	for _, v := range to.Instrs {
		if v.Op != ir.OpPhi {
			break
		}
		phis = append(phis, binding{v.ID, r.widen(r.eval(v.Args[incoming], s), s)})
	}
	for _, phi := range phis {
		s.bind(phi.id, phi.value)
	}
	s.keep(r.liveness(r.function()).entering[to.Index].has)
}

// predecessorOf returns the index that an edge has among the predecessors of its end.
func predecessorOf(from *ir.Block, edge int) int {
	to := from.Succs[edge]
	i := slices.Index(to.Preds, from)
	for _, earlier := range from.Succs[:edge] {
		if earlier == to {
			i += 1 + slices.Index(to.Preds[i+1:], from)
		}
	}
	return i
}

func (r *run) leave(v *ir.Value, s *state, caller int) {
	if len(v.Args) > 0 {
		s.result = r.widen(r.eval(v.Args[0], s), s)
	}
	for _, o := range r.function().Locals {
		r.retire(s, o)
	}
	s.names, s.frame = s.names[:s.frame], caller
}

// halt ends a path. Unless it aborts, that is a normal end, by which a block may have been lost.
func (r *run) halt(b *ir.Block, s *state) {
	if slices.ContainsFunc(b.Instrs, func(v *ir.Value) bool { return v.Op == ir.OpCall && slices.Equal(r.actionsOf(v), []action{aborts}) }) {
		return
	}
	s.keep(func(id int32) bool { return id >= r.function().NumValues })
	r.lose(s.fold(s.named(true))...)
	var reached []int
	for n, named := range s.named(true) {
		if named || s.nodes[n].given || s.nodes[n].in == outside {
			reached = s.reach(reached, pointerTo(n), func(*slot) bool { return true })
		}
	}
	for n, x := range s.nodes {
		if !x.freed && !slices.Contains(reached, n) {
			r.lose(x.kind)
		}
	}
}

// nameOf returns the register that stands for the address of a local.
func (r *run) nameOf(local *ir.Object) int32 {
	f := r.function()
	if i := slices.Index(f.Locals, local); i >= 0 {
		return f.NumValues + int32(i)
	}
	return -1
}

func (r *run) begin(s *state, local *ir.Object) {
	if k := r.trackedKind(r.survey.Variable(local)); k != nil && k.storage == ir.Local {
		r.retire(s, local)
		s.bind(r.nameOf(local), pointerTo(s.add(k, nowhere, value{})))
	}
}

func (r *run) retire(s *state, local *ir.Object) {
	if x := s.lookup(r.nameOf(local)); x.tag == address {
		s.end(x.node)
		s.bind(r.nameOf(local), value{})
	}
}

// step executes an instruction that is no terminator.
func (r *run) step(v *ir.Value, states []*state) []*state {
	switch v.Op {
	case ir.OpPhi:
		return states
	case ir.OpLoad:
		return r.each(states, func(s *state) []*state { return r.load(v, s) })
	case ir.OpStore:
		return r.each(states, func(s *state) []*state { return r.store(v, s) })
	case ir.OpCopy, ir.OpFill:
		return r.each(states, func(s *state) []*state { return r.overwrite(v, s) })
	case ir.OpCall:
		return r.each(states, func(s *state) []*state { return r.call(v, s) })
	case ir.OpSelect:
		return r.each(states, func(s *state) []*state { return r.choose(v, s) })
	}
	if !r.spend(len(states)) {
		return nil
	}
	for _, s := range states {
		switch v.Op {
		case ir.OpBegin:
			r.begin(s, v.Object)
		case ir.OpEnd:
			r.retire(s, v.Object)
		case ir.OpOpaque:
			s.stale = allArguments
		default:
			s.bind(v.ID, r.compute(v, s))
		}
	}
	return states
}

func (r *run) choose(v *ir.Value, s *state) []*state {
	yes, no := r.eval(v.Args[1], s), r.eval(v.Args[2], s)
	if x := r.eval(v.Args[0], s); x.tag == number || yes == no {
		if x.n == 0 {
			yes = no
		}
		s.bind(v.ID, yes)
		return []*state{s}
	}
	if v.Type.Kind != ir.Ptr {
		return []*state{s}
	}
	t := s.clone()
	s.bind(v.ID, yes)
	t.bind(v.ID, no)
	return []*state{s, t}
}
