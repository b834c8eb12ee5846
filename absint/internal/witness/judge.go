package witness

import (
	"math"
	"slices"
	"strings"

	"github.com/sunder/sunder/absint/check"
	"github.com/sunder/sunder/absint/internal/machine"
	"github.com/sunder/sunder/absint/internal/verdict"
	"github.com/sunder/sunder/absint/internal/witness/symbolic"
	"github.com/sunder/sunder/absint/memory"
	"github.com/sunder/sunder/ir"
)

// A suspect is a fault on one path.
type suspect struct {
	rule   check.Rule
	detail verdict.Detail
	// context and instr are the check. For a leak that is the allocation.
	context *context
	instr   *ir.Value
	// at is the moment of the fault, and origin that at which the bad value arose, if it is known.
	at, origin *event
	// birth is that of the block in question.
	birth *event
	fork  *event
	trust trust
	// certain is set if no execution of the path gets past the check.
	certain bool
	// forAnySize is set for an overflow that does not depend on how large the block is.
	forAnySize bool
	// entangled is set if the path has guessed where the block lies, and so what it is.
	entangled         bool
	guesses, failures int
	breach            symbolic.Breach
	// after is the line that ran before the fault's.
	after int32
	cause ir.Pos
}

type suspects struct {
	index map[suspicion]int
	list  []*suspect
}

type suspicion struct {
	context *context
	instr   *ir.Value
	rule    check.Rule
	ending  ir.Pos
}

// several stands for the choices of paths that got past a check after different ones, and none for no choice.
var several, none = &event{}, &event{}

func (s *search) pass(c *context, v *ir.Value, fork *event) {
	if c.passed == nil {
		c.passed = make([]*event, c.NumValues)
	}
	if fork == nil {
		fork = none
	}
	if old := c.passed[v.ID]; old == nil {
		s.passed = append(s.passed, v)
	} else if old != fork {
		fork = several
	}
	c.passed[v.ID] = fork
}

// isIdle reports whether the check is a library call that is given null first, as free may be.
func (s *search) isIdle() bool {
	v := s.check.Instr
	return v.Op == ir.OpCall && len(v.Args) == 2 && v.Args[1].Type.Kind == ir.Ptr && s.m.IsNull(s.operand(v, 1))
}

// noteBreach sees the conditions by which the machine goes on after a fault that may not happen.
func (s *search) noteBreach(values *symbolic.State, condition symbolic.Term) {
	if rule := s.m.Log.LastRule(); rule == check.OutOfBounds || rule == check.DivisionByZero {
		s.breaches[rule] = max(s.breaches[rule], values.BreachOf(condition))
	}
}

// judge reads what the machine has logged for an instruction.
func (s *search) judge(at *ir.Value) {
	p := s.p
	s.verdicts = s.m.Log.Drain(s.verdicts[:0])
	if len(s.verdicts) == 0 {
		return
	}
	passed := slices.ContainsFunc(s.verdicts, func(v verdict.Verdict) bool { return v.Check == &s.check && v.Rule == "" })
	if passed && s.isIdle() {
		s.idle[suspicion{context: p.context, instr: s.check.Instr}] = true
	} else if passed {
		s.pass(p.context, s.check.Instr, p.fork)
	}
	for _, v := range s.verdicts {
		birth := s.births[v.Context]
		switch _, bounding := p.isBounding(); {
		case v.Check != &s.check && birth == nil:
		case v.Check != &s.check && (v.Rule == "" || v.Strength&verdict.Certain == 0):
			s.pass(birth.context, birth.instr, several)
		case v.Rule == "" || bounding:
		case v.Check != &s.check:
			s.suspect(&suspect{context: birth.context, instr: birth.instr, birth: birth, origin: birth, certain: true}, v, at)
		default:
			s.suspect(&suspect{context: p.context, instr: s.check.Instr, certain: !passed, breach: s.breaches[v.Rule]}, v, at)
		}
	}
	if len(s.breaches) > 0 {
		clear(s.breaches)
	}
}

func (s *search) suspect(x *suspect, v verdict.Verdict, at *ir.Value) {
	p := s.p
	x.rule, x.detail, x.fork, x.guesses, x.failures = v.Rule, v.Detail, p.fork, p.guesses, p.failures
	evident := v.Strength&verdict.Certain != 0 || x.breach != symbolic.NoBreach || s.isMisuse(v)
	if !evident && x.rule != check.NullDereference {
		return
	}
	x.after = p.earlierLine
	x.certain = x.certain && v.Strength&verdict.Certain != 0 && (x.rule != check.DoubleFree || !p.freedUntested)
	x.at = &event{before: p.trail, in: p.entry, context: p.context, instr: at, clock: p.trail.clock + 1}
	if v.Check == &s.check && !s.findOrigin(x, evident) {
		return
	}
	k := suspicion{context: x.context, instr: x.instr, rule: x.rule}
	if v.Check != &s.check {
		k.ending = endingOf(x).Pos
	}
	i, known := s.suspects.index[k]
	if known && s.suspects.list[i].trust == plausible && x.doubt() >= s.suspects.list[i].doubt() {
		return
	}
	if x.trust = s.trustIn(x, v.Check != &s.check); x.trust == unfounded {
		return
	}
	if !known {
		if s.suspects.index == nil {
			s.suspects.index = map[suspicion]int{}
		}
		s.suspects.index[k], s.suspects.list = len(s.suspects.list), append(s.suspects.list, x)
	} else if old := s.suspects.list[i]; x.trust > old.trust || x.trust == old.trust && x.doubt() < old.doubt() {
		s.suspects.list[i] = x
	}
}

// notFromTheStart is the doubt of a path that does not show how the program gets to its first function.
const notFromTheStart = 1 << 10

// doubt orders the paths to one fault: those that assume less make the better story.
func (x *suspect) doubt() int {
	return min(x.guesses, 1)<<21 + min(x.failures, 8)<<17 + min(x.guesses, 63)<<11 + min(x.at.context.depth, 7)<<7 + min(int(x.at.clock), 127)
}

// isMisuse reports whether a fault lies in how the instruction is written, whatever the values: a bad format, a read with no limit, a bit-field that was left out.
func (s *search) isMisuse(v verdict.Verdict) bool {
	if v.Check != &s.check || v.Strength&verdict.Evident == 0 {
		return false
	}
	switch op := s.check.Instr.Op; v.Rule {
	case check.InvalidCall:
		return true
	case check.OutOfBounds:
		return op == ir.OpCall && (s.m.Callee == "gets" || strings.HasSuffix(s.m.Callee, "scanf"))
	case check.UninitializedRead:
		return s.check.Instr.Has(ir.Masked)
	case check.DivisionByZero:
		return s.check.Instr.Type.Kind == ir.Float
	}
	return false
}

// findOrigin looks among the operands for the bad one, and reports whether there is evidence against it.
func (s *search) findOrigin(x *suspect, evident bool) bool {
	v := x.instr
	for i, arg := range v.Args {
		if v.Op == ir.OpStore && i > 0 || v.Op == ir.OpCall && arg.Op == ir.OpFunc {
			continue
		}
		operand := s.operand(v, i)
		if arg.Op == ir.OpNull {
			operand = s.blame(operand, v, "")
		}
		b, _ := operand.Content.Targets.Only()
		history := s.p.history(b)
		switch x.rule {
		case check.NullDereference:
			if evident && s.m.IsNull(operand) {
				s.traceNull(x, operand)
				return true
			}
			if !evident && s.isUnchecked(operand, history) {
				x.origin, x.birth, x.failures = history.born, history.born, x.failures+1
				x.cause = s.causeOf(history.born, x.at)
				return true
			}
		case check.UseAfterFree, check.DoubleFree:
			if history.freed != nil {
				x.origin, x.birth, x.entangled = history.freed, history.born, history.ordered
				return true
			}
		case check.UninitializedRead, check.OutOfBounds, check.InvalidFree, check.InvalidPointer:
			if v.Op == ir.OpRead {
				x.origin, x.cause = s.origins[operand.Content.Origin], v.Object.Pos
			} else if b != 0 && s.isAtFault(x.rule, b) {
				x.origin, x.birth = history.born, history.born
				if o := s.m.Table.Site(b).Object; x.rule == check.UninitializedRead {
					x.cause = o.Pos
				} else if x.breach != symbolic.NoBreach && s.m.IsOutside(o) {
					return false
				} else if x.rule == check.OutOfBounds && o.Storage == ir.Heap {
					_, fixed := s.m.Range(s.m.SizeOf(b)).Singleton()
					x.forAnySize = (!fixed || history.born != nil && isIndexedBySize(arg, history.born, x.at)) &&
						s.m.AtMost(machine.Int(0), operand.Expr) && !slices.ContainsFunc(s.operands(v, 0), s.isOtherSuspect)
				}
				return true
			}
		}
	}
	// Nothing is known of the size of a block that the path has not made.
	return evident && (x.rule != check.OutOfBounds || !slices.ContainsFunc(targetsOf(s.operands(v, 0)), func(b memory.Base) bool { return s.p.history(b).given }))
}

// isIndexedBySize reports whether an address has as its subscript the very variable with which its block was asked for.
func isIndexedBySize(address *ir.Value, birth, fault *event) bool {
	if call := finishedCall(birth, fault); call != nil {
		birth = call
	}
	return address.Op == ir.OpOffset && len(address.Args) > 1 && address.Int.IsZero() &&
		slices.ContainsFunc(birth.instr.Args, func(size *ir.Value) bool { return unconverted(size) == unconverted(address.Args[1]) })
}

func unconverted(v *ir.Value) *ir.Value {
	for v.Op == ir.OpConvert {
		v = v.Args[0]
	}
	return v
}

// isOtherSuspect reports whether an operand may explain an overflow without any heap
// block: as an array of its own, or as a size so large that it must have been negative.
func (s *search) isOtherSuspect(x machine.Scalar) bool {
	if b, only := x.Content.Targets.Only(); only {
		o := s.m.Table.Site(b).Object
		return o != nil && o.Size != ir.UnknownSize && !o.ReadOnly
	}
	return x.Type.Kind == ir.Int && x.Content == memory.Plain() && s.m.Below(machine.Int(math.MaxInt32), s.m.Unsigned(x))
}

func (s *search) isAtFault(rule check.Rule, b memory.Base) bool {
	o := s.m.Table.Site(b).Object
	switch {
	case o == nil || s.p.history(b).given:
		return false
	case rule == check.UninitializedRead:
		return o.Storage != ir.Global
	}
	return true
}

// isUnchecked reports whether the operand came from an allocation that may have failed, as far as the path knew before the instruction.
func (s *search) isUnchecked(operand machine.Scalar, history *block) bool {
	if history.born == nil || history.born.kind != allocated {
		return false
	}
	// An access has settled the question by now.
	switch s.check.Instr.Op {
	case ir.OpCall:
		return s.m.MayBeNull(operand)
	case ir.OpCopy:
		return s.unchecked.Union(operand.Content.Targets) == s.unchecked
	}
	return true
}

// causeOf returns the place, in the innermost function that is still running at the fault, from which an event was reached.
func (s *search) causeOf(e, fault *event) ir.Pos { return outermost(e, fault).instr.Pos }

func outermost(e, fault *event) *event {
	for e.in != nil && !fault.isInside(e.in) {
		e = e.in
	}
	return e
}

// traceNull finds where a pointer became null, or where a function that is still running last found it so.
func (s *search) traceNull(x *suspect, operand machine.Scalar) {
	null := nullnessOf(operand)
	x.origin, x.birth = s.origins[null.origin], s.p.history(null.base).born
	if x.birth == nil {
		x.birth = x.origin
	}
	for e := x.at.before; e != nil && null != (nullness{}); e = e.before {
		if e.null != null {
			continue
		}
		if x.at.isInside(e.in) && s.guards(e, x.at) || e.kind == chose {
			x.origin = e
			break
		}
	}
	if x.birth != nil && x.birth.instr.Op == ir.OpCall && x.birth.text != "null is passed here" || x.failures > 0 && x.birth != nil {
		x.cause = s.causeOf(x.birth, x.at)
	}
}
