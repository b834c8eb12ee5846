package witness

import (
	"slices"

	"github.com/sunder/sunder/absint/check"
	"github.com/sunder/sunder/absint/ident"
	"github.com/sunder/sunder/absint/internal/machine"
	"github.com/sunder/sunder/absint/internal/machine/arith"
	"github.com/sunder/sunder/absint/internal/verdict"
	"github.com/sunder/sunder/absint/internal/witness/symbolic"
	"github.com/sunder/sunder/absint/memory"
	"github.com/sunder/sunder/absint/value"
	"github.com/sunder/sunder/ir"
)

// step runs the next instruction of the path, which may end it or leave another to run.
func (s *search) step() {
	p, temps := s.p, s.m.Temps()
	const workPerStep = 16
	s.steps, p.steps, s.pool.Work = s.steps+1+s.pool.Work/workPerStep, p.steps+1, s.pool.Work%workPerStep
	last := len(p.block.Instrs) - 1
	v := p.block.Instrs[min(p.next, last)]
	if line := v.Pos.Line; line != 0 && line != p.line && v.Op != ir.OpJump {
		p.line, p.earlierLine = line, p.line
	}
	s.begin(v)
	switch p.next++; {
	case p.next > last+1:
		s.traverse(p.next - last - 2)
	case v.Op.IsTerminator():
		s.leave(v)
	case v.Op == ir.OpCall:
		s.call(v)
	case v.Op == ir.OpSelect:
		s.selectValue(v)
	case v.Op.IsComparison():
		s.compare(v)
	case v.Op == ir.OpHavoc:
		s.abandon()
	default:
		s.execute(v)
		if v.Op >= ir.OpAdd && v.Op != ir.OpOffset && v.Op != ir.OpConvert && v.Op != ir.OpBind {
			s.m.Finish()
			s.judge(v)
		}
		if v.Type.Kind == ir.Ptr && !p.state.IsBottom() {
			s.settle(v)
		}
	}
	if s.p == nil || s.p.state.IsBottom() {
		s.p = nil
		s.m.DropTemps(temps)
		return
	}
	s.m.DropTemps(temps, s.p.state)
}

// begin points the machine at an instruction.
func (s *search) begin(v *ir.Value) {
	s.check = verdict.Check{Instr: v, Function: s.p.context.Function}
	s.m.Switch(s.p.state)
	s.m.Begin(&s.check)
	s.pool.Source, s.pool.Causes = symbolic.Lost, nil
}

// execute runs an instruction that has one way to go on.
func (s *search) execute(v *ir.Value) {
	switch m := s.m; v.Op {
	case ir.OpPhi, ir.OpResult, ir.OpBind:
		// The edge or the call has set the value.
	case ir.OpAdd, ir.OpSub, ir.OpMul, ir.OpDiv, ir.OpRem, ir.OpShl, ir.OpShr, ir.OpAnd, ir.OpOr, ir.OpXor, ir.OpConcat:
		x, y := s.operand(v, 0), s.operand(v, 1)
		if v.Op == ir.OpSub && s.mayShareBlock(x, y) {
			x, y = s.address(x), s.address(y)
		}
		arith.Binary(m, s.register(v), v, x, y)
	case ir.OpNot:
		s.set(v, machine.Number(v.Type, value.Not(m.Unsigned(s.operand(v, 0)))))
	case ir.OpNeg:
		s.set(v, machine.Number(v.Type, &value.Expr{Op: value.OpNeg, Sort: ident.Float, Bits: v.Type.Bits, X: m.Float(s.operand(v, 0))}))
	case ir.OpConvert:
		s.set(v, m.Convert(s.operand(v, 0), v.Type, v.Has(ir.Signed)))
	case ir.OpOffset:
		bytes := value.Const(v.Int)
		if len(v.Args) > 1 {
			bytes = machine.Add(machine.Mul(m.Signed(s.operand(v, 1)), machine.Int(v.Scale)), bytes)
		}
		s.set(v, m.Offset(s.operand(v, 0), bytes))
	case ir.OpArbitrary:
		if s.program.PointerBits == 0 {
			s.pool.Source = symbolic.Input
		}
		for i := range v.Args {
			m.Memory.Escape(s.operand(v, i).Content)
		}
		s.setArbitrary(v)
	case ir.OpLoad:
		s.load(v)
	case ir.OpStore:
		s.store(v)
	case ir.OpCopy, ir.OpFill:
		s.overwrite(v)
	case ir.OpAlloc, ir.OpSeal, ir.OpClone, ir.OpBegin, ir.OpEnd, ir.OpVarArgs:
		s.manage(v)
	default:
		s.verify(v)
	}
}

func (s *search) setArbitrary(v *ir.Value) {
	if v.Type.Kind != ir.Void {
		s.set(v, s.arbitrary(v.Type))
	}
}

func (s *search) overwrite(v *ir.Value) {
	to := s.operand(v, 0)
	s.forgetSlots(to)
	s.unchecked = nil
	for _, x := range s.operands(v, 0)[:2] {
		if s.m.MayBeNull(x) {
			s.unchecked = s.unchecked.Union(x.Content.Targets)
		}
	}
	switch {
	case v.Op == ir.OpFill:
		s.m.FillWith(to, s.size(v, 2), s.operand(v, 1))
	case len(v.Args) == 2:
		s.m.CopyRecord(to, s.operand(v, 1))
	default:
		s.m.CheckCopy(v, to, s.operand(v, 1), s.size(v, 2))
		s.m.Copy(to, s.operand(v, 1), s.size(v, 2))
	}
	if v.Op == ir.OpCopy && v.Has(ir.Volatile) {
		s.m.MayFill(to, s.size(v, 2))
	}
}

// manage runs the instructions that start and end the life of blocks. Each block gets a site of its own, so none is a summary.
func (s *search) manage(v *ir.Value) {
	m, p := s.m, s.p
	switch {
	case v.Op == ir.OpBegin:
		s.declare(v.Object, p.note(declared, v, ""))
	case v.Op == ir.OpEnd && v.Object.Storage == ir.Local:
		m.Retire(s.baseOf(v.Object))
	case v.Op == ir.OpEnd:
		for _, b := range p.dynamic {
			if m.Table.Site(b).Object.Pos == v.Object.Pos {
				m.Retire(b)
			}
		}
	case v.Op == ir.OpVarArgs && p.caller != nil && p.context.varargs != nil:
		s.set(v, m.PointerTo(s.baseOf(p.context.varargs)))
	case v.Op == ir.OpVarArgs:
		s.setArbitrary(v)
	case v.Op == ir.OpSeal:
		s.set(v.Args[0], m.Seal(s.operand(v, 0)))
	case v.Op == ir.OpClone:
		record := m.NewRecord(new(*v.Object))
		m.CopyRecord(record, s.operand(v, 0))
		s.set(v, m.Seal(record))
	case len(v.Args) == 0:
		s.set(v, m.NewRecord(new(*v.Object)))
	default:
		size := s.size(v, 0)
		m.Assume(machine.Le(size, machine.Int(m.MaxSize())))
		x := m.Allocate(machine.Block{Site: new(*v.Object), Size: size})
		if b, made := x.Content.Targets.Only(); made {
			p.dynamic = append(slices.Clip(p.dynamic), b)
			p.blocks.Set(uint32(b), &block{born: p.note(declared, v, "")})
		}
		s.set(v, x)
	}
}

func (s *search) declare(o *ir.Object, at *event) {
	b := s.baseOf(o)
	s.m.Declare(b)
	s.forgetSlots(s.m.PointerTo(b))
	s.p.blocks.Set(uint32(b), &block{born: at})
}

// verify runs the explicit checks, and the instructions whose effect is not known.
func (s *search) verify(v *ir.Value) {
	switch m := s.m; v.Op {
	case ir.OpRead:
		s.set(v, m.Convert(m.Use(s.operand(v, 0), v.Object), v.Type, true))
	case ir.OpIndex:
		arith.Index(m, v, s.operand(v, 0))
	case ir.OpAssume:
		s.p.values().Require(s.condition(v), true)
	case ir.OpAssert:
		var text string
		if v.Extra != nil {
			text = v.Text
		}
		s.assert(s.condition(v), text)
	case ir.OpFault:
		m.Fail(check.Rule(v.Rule), verdict.Certain, machine.Say(v.Text))
		s.setArbitrary(v)
	case ir.OpOpaque:
		s.pool.Source = symbolic.Unknown
		s.Unknown(s.operands(v, 0)...)
		s.setArbitrary(v)
	}
}

// condition returns the first operand of v, which is not zero if it holds.
func (s *search) condition(v *ir.Value) symbolic.Term {
	return s.p.values().Term(s.m.Unsigned(s.operand(v, 0)))
}

// assert reports a condition that may not hold, and goes on where it does.
func (s *search) assert(condition symbolic.Term, text string) {
	subject := "the assertion"
	if text != "" {
		subject = "assertion '" + text + "'"
	}
	values := s.p.values()
	breach := values.BreachOf(condition)
	if values.Require(condition, true); values.IsBottom() {
		s.m.Fail(check.Assertion, verdict.Certain, machine.Say(subject+" fails"))
	} else if breach == symbolic.ByInput {
		s.m.Fail(check.Assertion, 0, machine.Say(subject+" may fail"))
		s.breaches[check.Assertion] = breach
	}
}

// foundNull is said of a null whose origin is not known, such as one in zeroed memory.
const foundNull = "the pointer is null here"

// settle makes a pointer that v has yielded point to one block, or be null.
func (s *search) settle(v *ir.Value) (changed bool) {
	x := s.scalar(v)
	c := x.Content
	b, only := c.Targets.Only()
	switch {
	case s.program.PointerBits == 0 || !c.HasValue():
		return false
	case c.Has(memory.Unknown|memory.Garbage|memory.Number) || c.Targets != nil && (!only || c.Has(memory.Null) && !s.m.IsOutside(s.m.Table.Site(b).Object)):
		s.m.Memory.Escape(c)
		s.set(v, s.given())
		return true
	case c.Targets == nil && s.origins[c.Origin] == nil:
		s.set(v, s.blame(x, v, foundNull))
		return true
	}
	return false
}
