package witness

import (
	"github.com/sunder/sunder/absint/internal/machine"
	"github.com/sunder/sunder/absint/internal/machine/arith"
	"github.com/sunder/sunder/absint/internal/survey"
	"github.com/sunder/sunder/absint/internal/witness/symbolic"
	"github.com/sunder/sunder/absint/memory"
	"github.com/sunder/sunder/absint/value"
	"github.com/sunder/sunder/ir"
	"github.com/sunder/sunder/ir/num"
)

// compare runs a comparison. A test for null that can go both ways is a choice at once.
func (s *search) compare(v *ir.Value) {
	m, x, y := s.m, s.m.NumberOf(s.operand(v, 0)), s.m.NumberOf(s.operand(v, 1))
	equality := v.Op == ir.OpEq || v.Op == ir.OpNe
	tested := v.Args[0]
	if equality && x.Type.Kind == ir.Ptr && m.IsNull(x) && (tested.Op == ir.OpNull || !m.IsNull(y)) {
		x, y, tested = y, x, v.Args[1]
	}
	if !equality {
		s.noteOrdered(x)
		s.noteOrdered(y)
	}
	switch {
	case equality && x.Type.Kind == ir.Ptr && m.IsNull(y):
		s.testNull(v, tested, x)
		return
	case !s.mayShareBlock(x, y):
	case equality && (s.isPrivate(x) || s.isPrivate(y)):
		s.setEqual(v, false)
		return
	default:
		x, y = s.address(x), s.address(y)
	}
	s.set(v, machine.Number(v.Type, arith.Compare(m, arith.ComparisonOf(v, x, y, true))))
}

func (s *search) noteOrdered(x machine.Scalar) {
	b, _ := x.Content.Targets.Only()
	if history := *s.p.history(b); history.given && !history.ordered {
		history.ordered = true
		s.p.blocks.Set(uint32(b), &history)
	}
}

// isPrivate reports whether x points to a block that the path has made, and no unknown pointer can point to.
func (s *search) isPrivate(x machine.Scalar) bool {
	b, _ := x.Content.Targets.Only()
	return s.p.history(b).born != nil && s.m.Memory.Status(b)&memory.Escaped == 0
}

func (s *search) setEqual(v *ir.Value, equal bool) {
	s.set(v, machine.Number(v.Type, machine.Int(int64(1-outcomeOf(equal == (v.Op == ir.OpEq))))))
}

func outcomeOf(holds bool) int {
	if holds {
		return 0
	}
	return 1
}

func nullnessOf(x machine.Scalar) nullness {
	if b, only := x.Content.Targets.Only(); only {
		return nullness{base: b}
	}
	return nullness{origin: x.Content.Origin}
}

func (s *search) testNull(v, tested *ir.Value, x machine.Scalar) {
	m, p := s.m, s.p
	b, _ := x.Content.Targets.Only()
	history := p.history(b)
	switch {
	case m.IsNull(x):
		e := p.note(confirmed, v, "")
		e.null, e.outcome = nullnessOf(x), int32(outcomeOf(v.Op == ir.OpEq))
		s.setEqual(v, true)
		return
	case !m.MayBeNull(x) || x.Content.Has(memory.Moved):
		s.setEqual(v, false)
		return
	case history.given && !s.program.Survey.Of(tested).Has(survey.Null|survey.ClientNull|survey.Unknown):
		fallthrough
	case history.given && tested.Op == ir.OpParam && p.caller != nil && !p.context.isHeeded():
		// A callee's defence says nothing of a caller that does not look at the outcome.
		m.AssumeNull(x, false)
		s.setEqual(v, false)
		return
	}
	whyNull, whyNot := byUnknown, byUnknown
	if history.born != nil {
		whyNull, whyNot = byFailure, byInput
	}
	var paths []*path
	for i, q := range []*path{p.clone(), p} {
		null := i == 1
		s.resume(q)
		m.AssumeNull(x, null)
		s.setEqual(v, null)
		if !null {
			q.choose(v, outcomeOf(v.Op == ir.OpNe), whyNot)
		} else if q.choose(v, outcomeOf(v.Op == ir.OpEq), whyNull).null = nullnessOf(m.Fresh(x)); history.born != nil {
			q.change(v)
		}
		if !q.state.IsBottom() {
			paths = append(paths, q)
		}
	}
	s.fork(paths...)
}

// isHeeded reports whether some caller tests what the call returns.
func (c *context) isHeeded() bool {
	for ; c.parent != nil; c = c.parent {
		if c.parent.tested[c.call.ID] {
			return true
		}
		if !c.parent.returned[c.call.ID] {
			break
		}
	}
	return false
}

// split returns the paths on which a condition holds and does not. One that no execution takes is nil.
func (s *search) split(v *ir.Value, condition symbolic.Term) (sides [2]*path) {
	p := s.p
	if n, decided := condition.Constant(); decided {
		sides[outcomeOf(!n.IsZero())] = p
		return sides
	}
	for i, q := range []*path{p.clone(), p} {
		if q.values().Require(condition, i == 0); !q.state.IsBottom() {
			sides[i] = q
		}
	}
	if sides[0] != nil && sides[1] != nil {
		for i, q := range sides {
			q.choose(v, i, reasonFor(condition.Source()))
		}
	}
	return sides
}

// follow goes on with the paths that are not nil.
func (s *search) follow(sides ...*path) {
	var paths []*path
	for _, q := range sides {
		if q != nil {
			paths = append(paths, q)
		}
	}
	if len(paths) == 1 {
		s.resume(paths[0])
	} else {
		s.fork(paths...)
	}
}

func (s *search) selectValue(v *ir.Value) {
	sides := s.split(v, s.condition(v))
	for i, q := range sides {
		if q != nil {
			s.resume(q)
			s.set(v, s.blame(s.m.Convert(s.operand(v, 1+i), v.Type, true), v, "null is chosen here"))
		}
	}
	s.follow(sides[:]...)
}

// leave runs a terminator. A path whose next lies past it takes that edge in its next step.
func (s *search) leave(v *ir.Value) {
	p := s.p
	var sides []*path
	switch v.Op {
	case ir.OpJump:
		s.traverse(0)
		return
	case ir.OpReturn:
		s.returnFrom(v)
		return
	case ir.OpBranch:
		if s.guardAssertion(v) {
			return
		}
		both := s.split(v, s.persisting(s.condition(v)))
		sides = both[:]
	case ir.OpSwitch:
		sides = s.cases(v)
	case ir.OpChoose:
		for i := range v.Block.Succs {
			sides = append(sides, p.clone())
			sides[i].choose(v, i, byLoss)
		}
	}
	for edge, q := range sides {
		if q != nil {
			q.next = len(v.Block.Instrs) + edge
		}
	}
	s.follow(sides...)
}

// guardAssertion runs a branch of which one side only fails an assertion. To pass one is no guess.
func (s *search) guardAssertion(v *ir.Value) bool {
	for edge, succ := range v.Block.Succs {
		failure := assertionFailureIn(succ)
		if failure == nil {
			continue
		}
		condition := s.condition(v)
		if edge == 0 {
			condition = s.p.values().Term(value.Not(s.m.Unsigned(s.operand(v, 0))))
		}
		var text string
		if len(failure.Args) > 1 && failure.Args[1].Op == ir.OpAddr {
			text, _ = s.m.Text(s.operand(failure, 1))
		}
		s.begin(failure)
		s.assert(condition, text)
		s.m.Finish()
		s.judge(v)
		s.p.next = len(v.Block.Instrs) + 1 - edge
		return true
	}
	return false
}

// cases returns the paths that leave a switch, by edge.
func (s *search) cases(v *ir.Value) []*path {
	p, x := s.p, s.operand(v, 0)
	subject := p.values().Term(s.m.Integer(x, !x.Type.Unsigned && x.Type.Kind != ir.Bool))
	possible := p.values().Range(subject)
	sides := make([]*path, len(v.Block.Succs))
	// Of many cases with one target, a few stand for all.
	const mostPerTarget = 2
	taken, count := map[*ir.Block]int{}, 0
	for i, n := range v.Cases {
		n = machine.Wrapped(x.Type, value.Const(n)).Expr.Int
		if !possible.Contains(n) {
			continue
		}
		if _, decided := possible.Singleton(); decided {
			sides[i+1] = p
			return sides
		}
		difference := s.pool.Linear(subject, num.Of(-1), p.values().Term(value.Const(n)))
		if target := v.Block.Succs[i+1]; taken[target] < mostPerTarget {
			q := p.clone()
			if q.values().Require(difference, false); !q.state.IsBottom() {
				sides[i+1], taken[target], count = q, taken[target]+1, count+1
			}
		} else {
			s.noteUnexplored(p)
		}
		p.values().Require(difference, true)
		s.steps++
	}
	if !p.state.IsBottom() {
		sides[0], count = p, count+1
	}
	for edge, q := range sides {
		if q != nil && count > 1 {
			why := reasonFor(subject.Source())
			if edge == 0 && why == byUnknown {
				// A tag is likely to be one of the cases.
				why = byLoss
			}
			q.choose(v, edge, why)
		}
	}
	return sides
}

// traverse takes the path along an edge of its block.
func (s *search) traverse(edge int) {
	p := s.p
	from, to := p.block, p.block.Succs[edge]
	phis := s.setPhis(from, edge)
	p.block, p.next = to, phis
	if p.loop != nil || p.context.LoopEnd[p.context.Position[to.Index]] != 0 {
		if !s.turn() {
			s.giveUp()
			return
		}
	}
	switch {
	case p.retreat != nil && s.isTooCostly():
		s.giveUp()
	case len(to.Preds) > 1 && p.fork != nil && s.isRepeat(to.Instrs[0], p.context.flags[p.context.Position[to.Index]]):
		s.abandon()
	}
}

// setPhis returns how many there are.
func (s *search) setPhis(from *ir.Block, edge int) int {
	to := from.Succs[edge]
	if to.Instrs[0].Op != ir.OpPhi {
		return 0
	}
	pred, earlier := -1, 0
	for _, succ := range from.Succs[:edge] {
		if succ == to {
			earlier++
		}
	}
	for ; earlier >= 0; earlier-- {
		for pred++; to.Preds[pred] != from; pred++ {
		}
	}
	var room [8]machine.Scalar
	incoming := room[:0]
	for _, phi := range to.Instrs {
		if phi.Op != ir.OpPhi {
			break
		}
		x := s.blame(s.m.Convert(s.scalar(phi.Args[pred]), phi.Type, true), from.Terminator(), "null is assigned on the way here")
		if arg := phi.Args[pred]; arg.Op == ir.OpPhi && arg.Block == to {
			x = s.m.Keep(x)
		}
		incoming = append(incoming, x)
	}
	for i, x := range incoming {
		s.set(to.Instrs[i], x)
	}
	return len(incoming)
}
