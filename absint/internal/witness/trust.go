package witness

import (
	"slices"

	"github.com/sunder/sunder/absint/check"
	"github.com/sunder/sunder/absint/internal/witness/symbolic"
	"github.com/sunder/sunder/absint/memory"
	"github.com/sunder/sunder/ir"
)

// A guess is a choice on a value that is not known, and no execution may make it. Most do no harm, as
// the fault would follow on either side. These do: one that a caller may have ruled out, and a second
// one that the fault needs, since the two may go together as a flag goes with a pointer.

// A trust says how far a path is evidence of a fault.
type trust uint8

const (
	unfounded trust = iota
	// conditional is evidence only if no path gets past the check.
	conditional
	plausible
)

// isInside reports whether e happened during the call that entry stands for.
func (e *event) isInside(entry *event) bool {
	for in := e.in; in != nil; in = in.in {
		if in == entry {
			return true
		}
	}
	return false
}

// guards reports whether a choice, made in a function that is still running at e, had a side that avoids e.
func (s *search) guards(choice, e *event) bool {
	for e.in != choice.in {
		if e = e.in; e == nil {
			return false
		}
	}
	from, to := choice.instr.Block, e.instr.Block
	if from == nil || to == nil || from == to && !choice.instr.Op.IsTerminator() && e.instr != from.Terminator() {
		return false
	}
	if from == to && e.instr == from.Terminator() && e.kind == arose {
		// The value flows along the edge that was chosen.
		return len(from.Succs) > 1
	}
	k := [2]*ir.Block{from, to}
	answer, known := s.guarded[k]
	if !known {
		answer, s.steps = choice.context.guards(from, to), s.steps+len(choice.context.Position)/16
		s.guarded[k] = answer
	}
	return answer
}

// guessesFor returns the guesses after an event that guard another, the latest first.
func (s *search) guessesFor(e, after *event) []*event {
	var guesses []*event
	for g := e.before; g != nil && (after == nil || g.clock > after.clock); g = g.before {
		if g.isGuess() && s.guards(g, e) {
			guesses = append(guesses, g)
		}
	}
	return guesses
}

// finishedCall returns the outermost call around e that has returned by the time of the fault, or nil.
func finishedCall(e, fault *event) *event {
	var call *event
	for in := e.in; in != nil && !fault.isInside(in); in = in.in {
		call = in
	}
	return call
}

func (s *search) trustIn(x *suspect, leak bool) trust {
	switch {
	case x.origin != nil && x.origin.quiet:
		return unfounded
	case x.rule == check.Assertion:
		// An assertion is on the caller's data or on a failure, unless the program itself breaks it.
		if x.guesses > 0 || x.failures > 0 || !s.start.entry && x.at.instr.Op == ir.OpCall {
			return unfounded
		}
		return plausible
	case x.guesses == 0:
		return plausible
	case leak:
		return s.trustInLeak(x)
	case x.breach == symbolic.ByInput || x.breach == symbolic.ByCharacter:
		return plausible
	case x.breach == symbolic.ByGuard:
		if guesses := s.guessesFor(x.at, nil); len(guesses) > 0 && guesses[0].in == x.at.in && guesses[0].reason == byUnknown && isLimitTest(guesses[0].instr) {
			return plausible
		}
		return unfounded
	case x.entangled && x.rule == check.UseAfterFree:
		return unfounded
	case x.forAnySize:
		return plausible
	case x.origin == nil:
		return s.trustWithoutOrigin(x)
	case x.rule == check.OutOfBounds, x.rule == check.InvalidFree, x.rule == check.InvalidPointer, x.entangled, x.origin.text == foundNull:
		return min(conditional, s.trustInWay(x))
	case x.rule == check.NullDereference && (x.origin.kind == allocated || x.origin.kind == chose && x.origin.reason == byFailure):
		return plausible
	}
	return min(s.trustInOrigin(x), s.trustInWay(x))
}

// trustWithoutOrigin is for a bad number, which is evidence if every path has it and the function at fault made it.
func (s *search) trustWithoutOrigin(x *suspect) trust {
	for g := x.at.before; g != nil; g = g.before {
		if g.isGuess() && x.context.depth > 0 && (g.in == x.at.in || g.isInside(x.at.in)) {
			return unfounded
		}
	}
	return conditional
}

// trustInOrigin looks at the guesses under which the bad value arose.
func (s *search) trustInOrigin(x *suspect) trust {
	origin := x.origin
	guesses := s.guessesFor(origin, nil)
	if origin.isGuess() {
		guesses = append([]*event{origin}, guesses...)
	}
	call := finishedCall(origin, x.at)
	if call != nil {
		guesses = slices.DeleteFunc(guesses, func(g *event) bool { return !g.isInside(call) })
	}
	switch {
	case origin.kind == confirmed || origin.kind == declared || origin.kind == allocated:
		return plausible
	case origin.kind == freed:
		// A callee that frees only at times, as one that counts references does, says so in its result or not at all.
		if call != nil && !call.callee.isHeeded() && slices.ContainsFunc(guesses, func(g *event) bool { return !isNullTest(g.instr) }) {
			return unfounded
		}
		return plausible
	case origin.kind == chose && call != nil:
		return unfounded
	}
	last := lastChoice(origin)
	switch {
	case last == nil || !last.isGuess() || call != nil && !last.isInside(call):
		return plausible
	case last.reason == byLoss:
		return conditional
	case call != nil && !isRangeTest(last.instr):
		// The caller is likely to know that the key is there, or what the tag is. A place is less sure to be in range.
		return unfounded
	case leavesLoop(last):
		return conditional
	}
	return plausible
}

// lastChoice returns the choice that was made last, up to e.
func lastChoice(e *event) *event {
	for e != nil && e.kind != chose {
		e = e.before
	}
	return e
}

func leavesLoop(choice *event) bool {
	l, b := choice.context.layout, choice.instr.Block
	head := l.Position[b.Index]
	if l.LoopEnd[head] == 0 {
		head = l.Head[head]
	}
	return head >= 0 && l.canLeave(head, b)
}

func isNullTest(v *ir.Value) bool {
	return v.Op.IsComparison() && (v.Args[0].Op == ir.OpNull || v.Args[1].Op == ir.OpNull)
}

// orderTestIn returns the comparison by order that a choice is on, or nil.
func orderTestIn(v *ir.Value) *ir.Value {
	if (v.Op == ir.OpBranch || v.Op == ir.OpSelect) && (v.Args[0].Op == ir.OpLt || v.Args[0].Op == ir.OpLe) {
		return v.Args[0]
	}
	return nil
}

// isLimitTest reports whether a choice compares a number with a constant, and isRangeTest whether with another number.
func isLimitTest(v *ir.Value) bool {
	test := orderTestIn(v)
	return test != nil && (test.Args[0].Op.IsConstant() || test.Args[1].Op.IsConstant())
}

func isRangeTest(v *ir.Value) bool { return orderTestIn(v) != nil && !isLimitTest(v) }

// trustInWay looks at the guesses between the origin and the fault.
func (s *search) trustInWay(x *suspect) trust {
	origin, level := x.origin, plausible
	if origin.null != (nullness{}) && x.at.isInside(origin.in) && s.guards(origin, x.at) && origin.in == x.at.in {
		// Only a null pointer gets here.
		return plausible
	}
	for _, g := range s.guessesFor(x.at, origin) {
		switch {
		case origin.kind == freed && g.in.clock > origin.clock:
			// To hand on a freed block is wrong already.
		case g.in.clock > origin.clock || origin.null != (nullness{}):
			return unfounded
		default:
			level = conditional
		}
	}
	if x.rule == check.UninitializedRead && x.instr.Op != ir.OpRead {
		for g := x.at.before; g != origin && g != nil; g = g.before {
			if g.isGuess() && (!x.at.isInside(g.in) || g.reason == byLoss || leavesLoop(g)) || g.kind == leapt {
				level = conditional
			}
		}
	}
	return level
}

// trustInLeak doubts a callee that may have kept the block, when its caller does not ask whether it did.
func (s *search) trustInLeak(x *suspect) trust {
	for g := x.at.before; g != nil && g.clock > x.birth.clock; g = g.before {
		if !g.isGuess() {
			continue
		}
		for in := g.in; in != nil && in.clock > x.birth.clock; in = in.in {
			if !in.callee.isHeeded() && !x.at.isInside(in) && slices.ContainsFunc(in.arguments, s.isBornAt(x.birth)) {
				return unfounded
			}
		}
	}
	return plausible
}

func (s *search) isBornAt(birth *event) func(memory.Base) bool {
	return func(b memory.Base) bool {
		born := s.p.history(b).born
		return born != nil && born.instr == birth.instr && born.clock-birth.clock <= 1 && birth.clock-born.clock <= 1
	}
}
