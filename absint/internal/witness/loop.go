package witness

import (
	"github.com/sunder/sunder/absint/ident"
	"github.com/sunder/sunder/absint/internal/witness/symbolic"
	"github.com/sunder/sunder/absint/memory"
	"github.com/sunder/sunder/ir"
	"github.com/sunder/sunder/ir/num"
)

// A loop runs a few turns as they come. Then the path leaps over any number of turns like the
// last. The turn after the leap bounds that number by its tests and accesses, and is not
// judged. The turns after that one are ordinary again, and few.

// A loop is the progress of a path in one.
type loop struct {
	outer *loop
	head  int // a position
	turns int
	// chosen counts the turns that made a choice, and open those that chose to stay.
	chosen, open int
	// last and earlier are the starts of this turn and the one before.
	last, earlier *turnStart
	// leapt is the turn that followed the leap, or 0, and count how many were leapt over.
	leapt int
	count symbolic.Term
}

type turnStart struct {
	values  *symbolic.State
	fork    *event
	changes int
	// shape is a hash of the blocks that the loop's variables point to.
	shape uint64
}

const (
	turnsBeforeLeap = 3
	turnsAfterLeap  = 2
	maxOpenTurns    = 3
)

func (l *loop) isBounding() bool { return l.leapt != 0 && l.leapt == l.turns }

// isBounding reports whether the path is in the turn that follows a leap.
func (p *path) isBounding() (count symbolic.Term, found bool) {
	for f := &p.frame; f != nil; f = f.caller {
		for l := f.loop; l != nil; l = l.outer {
			if l.isBounding() {
				return l.count, true
			}
		}
	}
	return count, false
}

// persisting returns a condition, after the turn that follows a leap has decided it as earlier turns did.
func (s *search) persisting(condition symbolic.Term) symbolic.Term {
	if _, decided := condition.Constant(); !decided {
		if count, bounding := s.p.isBounding(); bounding && condition.Mentions(count) && !s.p.values().Persist(condition, count) {
			s.p.guesses++
			s.p.values().Entangle(count)
		}
	}
	return condition
}

// turn follows the path into, around and out of loops, and reports whether it may go on.
func (s *search) turn() bool {
	p := s.p
	position := p.context.Position[p.block.Index]
	for ; p.loop != nil && !p.context.inLoop(p.loop.head, p.block); p.loop = p.loop.outer {
		if p.loop.isBounding() {
			return false
		}
	}
	if p.context.LoopEnd[position] == 0 {
		return true
	}
	if p.loop == nil || p.loop.head != position {
		p.loop = &loop{outer: p.loop, head: position, last: s.turnStart(false)}
		return true
	}
	l := new(*p.loop)
	p.loop, l.turns = l, l.turns+1
	source := symbolic.Input
	if p.fork != l.last.fork {
		l.chosen++
		stayed := false
		for e := p.trail; e != nil && e != l.last.fork; e = e.before {
			stayed = stayed || e.kind == chose && e.in == p.entry && p.context.canLeave(l.head, e.instr.Block)
			if e.isGuess() {
				source = symbolic.Lost
			}
		}
		if stayed {
			l.open++
		}
	}
	if p.changes != l.last.changes {
		s.collect(p.block.Instrs[0])
	}
	if l.leapt != 0 {
		return l.turns <= l.leapt+turnsAfterLeap
	}
	now := s.turnStart(l.chosen > 0 || l.turns+turnsBeforeLeap > s.start.turns)
	if _, nested := p.isBounding(); (l.chosen >= turnsBeforeLeap || l.turns >= s.start.turns) && !nested && l.last.isLike(now) && l.earlier.isLike(now) {
		s.noteUnexplored(p)
		l.leapt, l.count = l.turns, p.values().Leap(l.last.values, l.earlier.values, source, s.limitsOf)
		p.fork = p.note(leapt, p.block.Terminator(), "")
		if source != symbolic.Input {
			p.guesses++
		}
	}
	l.last, l.earlier = now, l.last
	return l.open < maxOpenTurns || l.leapt != 0
}

func (l *layout) canLeave(head int, b *ir.Block) bool {
	for _, succ := range b.Succs {
		if !l.inLoop(head, succ) {
			return true
		}
	}
	return false
}

func (s *search) turnStart(withValues bool) *turnStart {
	t := &turnStart{fork: s.p.fork, changes: s.p.changes}
	if !withValues {
		return t
	}
	t.values = s.p.values().Copy()
	for _, phi := range s.p.block.Instrs[:s.p.next] {
		if c := s.scalar(phi).Content; c != memory.Plain() {
			b, _ := c.Targets.Only()
			t.shape = mix(t.shape, uint64(b)<<1|c.UnsetBits&1)
		}
	}
	return t
}

// isLike reports whether only numbers have changed between two turns.
func (t *turnStart) isLike(now *turnStart) bool {
	return t != nil && t.values != nil && t.changes == now.changes && t.shape == now.shape
}

func (s *search) limitsOf(index uint32) num.Range {
	switch t := s.m.Table.TypeOf(ident.New(index, ident.Int)); {
	case t.Kind == ir.Bool:
		return num.Span(0, 1)
	case t.Kind == ir.Int && t.Bits != 0:
		return num.OfWidth(t.Bits, t.Unsigned)
	}
	return num.Top()
}
