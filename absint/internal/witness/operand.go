package witness

import (
	"github.com/sunder/sunder/absint/ident"
	"github.com/sunder/sunder/absint/internal/libc"
	"github.com/sunder/sunder/absint/internal/machine"
	"github.com/sunder/sunder/absint/internal/witness/symbolic"
	"github.com/sunder/sunder/absint/memory"
	"github.com/sunder/sunder/absint/result"
	"github.com/sunder/sunder/absint/value"
	"github.com/sunder/sunder/ir"
	"github.com/sunder/sunder/ir/num"
)

func (s *search) variable(v *ir.Value) *value.Expr {
	e := &s.p.context.registers[v.ID]
	if *e == nil {
		*e = value.Var(s.m.Table.NewID(v.Type))
	}
	return *e
}

func (s *search) register(v *ir.Value) ident.ID { return s.variable(v).ID }

func (s *search) set(v *ir.Value, x machine.Scalar) { s.m.Set(s.register(v), x) }

func (s *search) setTerm(v *ir.Value, t symbolic.Term) {
	s.m.Memory.Bind(s.register(v), memory.Plain())
	s.p.values().Set(s.register(v), t)
}

// operand returns argument i of v.
func (s *search) operand(v *ir.Value, i int) machine.Scalar {
	x := s.scalar(v.Args[i])
	x.Name = v.Name(i)
	return x
}

func (s *search) operands(v *ir.Value, first int) []machine.Scalar {
	all := make([]machine.Scalar, len(v.Args)-first)
	for i := range all {
		all[i] = s.operand(v, first+i)
	}
	return all
}

func (s *search) scalar(v *ir.Value) machine.Scalar {
	x := machine.Scalar{Type: v.Type, Content: memory.Plain(), Expr: machine.Int(0)}
	switch v.Op {
	case ir.OpConst:
		x.Expr = constant(v)
	case ir.OpNull:
		x.Content = memory.Content{Flags: memory.Null}
	case ir.OpUnset:
		x.Content = memory.NotSet()
	case ir.OpAddr:
		x.Content, x.Expr = s.m.PointerTo(s.baseOf(v.Object)).Content, value.Const(v.Int)
	case ir.OpFunc:
		x.Content = s.m.PointerTo(s.m.Table.AddrOf(memory.Site{Func: v.Func})).Content
	default:
		x.Expr = s.variable(v)
		x.Register = x.Expr.ID
		x.Content = s.m.Memory.PointsTo(x.Register)
	}
	return x
}

func (s *search) term(x machine.Scalar) symbolic.Term { return s.p.values().Term(x.Expr) }

func (s *search) baseOf(o *ir.Object) memory.Base {
	if o.Storage != ir.Global {
		return s.m.Table.AddrOf(memory.Site{Object: o, Context: s.p.context.recursion})
	}
	if o.External && !s.program.changed[o] {
		o = libc.Global(s.m, o)
	}
	return s.m.Table.AddrOf(memory.Site{Object: o})
}

func constant(v *ir.Value) *value.Expr {
	switch t := v.Type; t.Kind {
	case ir.Float:
		return value.AmongFloats(num.SingleFloat(v.Float))
	case ir.String:
		return value.AmongStrings(value.Strings{Known: []string{v.Text}})
	case ir.Bool:
		return machine.Int(int64(v.Int.Uint64() & 1))
	default:
		return machine.Wrapped(t, value.Const(v.Int)).Expr
	}
}

// blame makes the instruction the origin of a null or unset value that has none yet.
func (s *search) blame(x machine.Scalar, v *ir.Value, whyNull string) machine.Scalar {
	switch c := x.Content; {
	case s.origins[c.Origin] != nil:
	case c.Has(memory.Null) && c.Targets == nil:
		x.Content.Origin = s.originAt(s.p.note(arose, v, whyNull))
	case !c.HasValue():
		x.Content.Origin = s.originAt(s.p.note(arose, v, ""))
	}
	return x
}

func (s *search) originAt(e *event) memory.Origin {
	handle := s.chooser.NewOrigin(result.Note{Pos: e.instr.Pos, Message: e.text})
	s.origins[handle] = e
	return handle
}

// size returns operand i as an unsigned number that can be mentioned twice.
func (s *search) size(v *ir.Value, i int) *value.Expr {
	e := s.m.Unsigned(s.operand(v, i))
	if e.Op == value.OpAmong {
		return s.m.Hold(e)
	}
	return e
}
