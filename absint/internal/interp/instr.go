package interp

import (
	"slices"

	"github.com/sunder/sunder/absint/check"
	"github.com/sunder/sunder/absint/ident"
	"github.com/sunder/sunder/absint/internal/machine"
	"github.com/sunder/sunder/absint/internal/machine/arith"
	"github.com/sunder/sunder/absint/internal/survey"
	"github.com/sunder/sunder/absint/internal/verdict"
	"github.com/sunder/sunder/absint/memory"
	"github.com/sunder/sunder/absint/value"
	"github.com/sunder/sunder/ir"
)

// execute runs an instruction that is neither a call nor a terminator.
func (f *frame) execute(v *ir.Value) {
	switch f.refocus(v); v.Op {
	case ir.OpPhi, ir.OpResult, ir.OpBind:
		// The edge or the call has set the value.
	case ir.OpAdd, ir.OpSub, ir.OpMul, ir.OpDiv, ir.OpRem, ir.OpShl, ir.OpShr, ir.OpAnd, ir.OpOr, ir.OpXor, ir.OpConcat:
		f.noteWrap(v, v.Args[0])
		arith.Binary(f.m, f.register(v), v, f.operand(v, 0), f.operand(v, 1))
	case ir.OpEq, ir.OpNe, ir.OpLt, ir.OpLe:
		f.setNumber(v, arith.Compare(f.m, arith.ComparisonOf(v, f.operand(v, 0), f.operand(v, 1), true)))
	case ir.OpNot:
		f.setNumber(v, value.Not(f.m.Unsigned(f.operand(v, 0))))
	case ir.OpNeg:
		f.setNumber(v, &value.Expr{Op: value.OpNeg, Sort: ident.Float, Bits: v.Type.Bits, X: f.m.Float(f.operand(v, 0))})
	case ir.OpConvert:
		f.set(v, f.m.Convert(f.operand(v, 0), v.Type, v.Has(ir.Signed)))
	case ir.OpSelect:
		f.choose(v)
	case ir.OpOffset:
		f.set(v, f.offset(v))
	case ir.OpArbitrary:
		for i := range v.Args {
			f.m.Memory.Escape(f.operand(v, i).Content)
		}
		f.setArbitrary(v, "the pointer is computed here in a way that is not followed")
	case ir.OpLoad:
		s := f.slot(v, v.Type, 1)
		s.Name = v.Name(1)
		f.m.Load(f.register(v), s)
	case ir.OpStore:
		f.m.Store(f.slot(v, v.Args[1].Type, 2), f.operand(v, 1))
		f.noteWrap(v.Args[1], v.Args[1])
	case ir.OpCopy:
		if len(v.Args) == 2 {
			f.m.CopyRecord(f.operand(v, 0), f.operand(v, 1))
		} else {
			f.m.CheckCopy(v, f.operand(v, 0), f.operand(v, 1), f.size(v, 2))
			f.m.Copy(f.operand(v, 0), f.operand(v, 1), f.size(v, 2))
		}
		if v.Has(ir.Volatile) {
			f.m.MayFill(f.operand(v, 0), f.size(v, 2))
		}
	case ir.OpFill:
		f.m.FillWith(f.operand(v, 0), f.size(v, 2), f.operand(v, 1))
	case ir.OpAlloc, ir.OpSeal, ir.OpClone, ir.OpBegin, ir.OpEnd, ir.OpVarArgs:
		f.manage(v)
	default:
		f.verify(v)
	}
}

// refocus gives views of their own to the pointers that v chooses or uses, where they need one.
func (f *frame) refocus(v *ir.Value) {
	switch v.Op {
	case ir.OpPhi:
		// A pointer that moves along one block keeps that block, and its relations to the others that do.
		if v.Type.Kind == ir.Ptr && !slices.ContainsFunc(v.Args, func(arg *ir.Value) bool { return arg.Op == ir.OpOffset }) {
			f.m.Refocus(f.register(v), v, "", true)
		}
	case ir.OpOffset, ir.OpLoad, ir.OpStore, ir.OpEq, ir.OpNe, ir.OpCopy, ir.OpFill:
		f.refocusOperand(v, 0)
	}
}

func (f *frame) refocusOperand(v *ir.Value, i int) {
	if p := v.Args[i]; p.Type.Kind == ir.Ptr && !p.Op.IsConstant() {
		f.m.Refocus(f.register(p), p, v.Name(i), false)
	}
}

func (f *frame) set(v *ir.Value, x machine.Scalar) { f.m.Set(f.register(v), x) }

func (f *frame) setNumber(v *ir.Value, e *value.Expr) { f.set(v, machine.Number(v.Type, e)) }

func (f *frame) setArbitrary(v *ir.Value, why string) {
	if v.Type.Kind != ir.Void {
		f.set(v, f.m.Arbitrary(v.Type, why))
	}
}

// size returns operand i as an unsigned number that can be mentioned twice.
func (f *frame) size(v *ir.Value, i int) *value.Expr {
	e := f.m.Unsigned(f.operand(v, i))
	if e.Op == value.OpAmong {
		return f.m.Hold(e)
	}
	return e
}

func (f *frame) slot(v *ir.Value, t ir.Type, key int) machine.Slot {
	s := machine.Slot{Pointer: f.operand(v, 0), Type: t, Flags: v.Flags}
	if key < len(v.Args) {
		s.Key = f.m.Unsigned(f.operand(v, key))
	}
	if v.Has(ir.Masked) {
		s.Mask = v.Mask
	}
	return s
}

func (f *frame) offset(v *ir.Value) machine.Scalar {
	bytes := value.Const(v.Int)
	if len(v.Args) > 1 {
		bytes = machine.Add(machine.Mul(f.m.Signed(f.operand(v, 1)), machine.Int(v.Scale)), bytes)
	}
	if v.Extra != nil && f.Config.Survey.Trusts(f.fn.Function, v) {
		f.m.CheckTrusted(v, f.m.Signed(f.operand(v, 1)))
	}
	return f.m.Offset(f.operand(v, 0), bytes)
}

func (f *frame) choose(v *ir.Value) {
	take := func(i int) {
		if !f.m.IsBottom() {
			f.set(v, f.blameNull(f.m.Convert(f.operand(v, i), v.Type, true), "null is chosen here"))
		}
	}
	switch n, decided := f.m.Range(f.m.Unsigned(f.operand(v, 0))).Singleton(); {
	case !decided:
		way := func(holds bool, i int) func() {
			return func() {
				f.assume(v.Args[0], holds, 0)
				take(i)
			}
		}
		f.m.Either(way(true, 1), way(false, 2))
	case n.IsZero():
		take(2)
	default:
		take(1)
	}
}

// blameNull gives a null constant the instruction as its origin.
func (r *run) blameNull(x machine.Scalar, message string) machine.Scalar {
	if x.Content.Origin == 0 && x.Content.Has(memory.NullSeen) && r.m.Pos().Line != 0 {
		x.Content.Origin = r.m.Origin(message)
	}
	return x
}

// manage runs the instructions that start and end the life of blocks.
func (f *frame) manage(v *ir.Value) {
	switch {
	case v.Op == ir.OpBegin:
		f.m.Declare(f.baseOf(v.Object))
	case v.Op == ir.OpEnd && v.Object.Storage == ir.Local:
		f.m.Retire(f.baseOf(v.Object))
	case v.Op == ir.OpEnd:
		f.retireDynamic(v.Object)
	case v.Op == ir.OpVarArgs && f.fn.varargs != nil && f.caller != nil:
		f.set(v, f.m.PointerTo(f.baseOf(f.fn.varargs)))
	case v.Op == ir.OpVarArgs:
		f.setArbitrary(v, "the unnamed arguments come from an unknown caller")
		f.m.Name(f.register(v), v, "...")
	case v.Op == ir.OpSeal:
		f.set(v.Args[0], f.m.Seal(f.operand(v, 0)))
	case v.Op == ir.OpClone && f.m.Memory.SharesCopies():
		f.set(v, f.operand(v, 0))
	case v.Op == ir.OpClone:
		p := f.m.NewRecord(v.Object)
		f.m.CopyRecord(p, f.operand(v, 0))
		f.set(v, f.m.Seal(p))
	case len(v.Args) == 0:
		f.set(v, f.m.NewRecord(v.Object))
	default:
		if !slices.Contains(f.dynamic, v.Object) {
			f.dynamic = append(f.dynamic, v.Object)
		}
		size := f.size(v, 0)
		if most := machine.Int(f.m.MaxSize()); !f.m.AtMost(size, most) {
			f.m.Rely("stack-size", "", "The stack is assumed to have room for every variable-length array.")
			f.m.Assume(machine.Le(size, most))
		}
		f.set(v, f.m.Allocate(machine.Block{Site: v.Object, Activation: f.depth, Size: size}))
	}
}

func (f *frame) retireDynamic(site *ir.Object) {
	for _, age := range [...]memory.Age{memory.Recent, memory.Older, memory.Focused, memory.Every} {
		f.m.Retire(f.m.Table.AddrOf(memory.Site{Object: site, Context: f.depth, Age: age}))
	}
}

// verify runs the explicit checks, and the instructions whose effect is not known.
func (f *frame) verify(v *ir.Value) {
	switch v.Op {
	case ir.OpRead:
		f.set(v, f.m.Convert(f.m.Use(f.operand(v, 0), v.Object), v.Type, true))
	case ir.OpIndex:
		arith.Index(f.m, v, f.operand(v, 0))
	case ir.OpAssume:
		f.assume(v.Args[0], true, 0)
	case ir.OpAssert:
		f.assert(v)
	case ir.OpFault:
		f.m.Fail(check.Rule(v.Rule), verdict.Certain|verdict.Evident, machine.Say(v.Text))
		f.setArbitrary(v, "the pointer is the result of this fault")
	case ir.OpOpaque:
		f.m.Rely("unknown-effect", v.Text, "The effect of "+v.Text+" is assumed to be limited to what its operands reach, and to be free of faults.")
		args := make([]machine.Scalar, len(v.Args))
		for i := range args {
			args[i] = f.operand(v, i)
		}
		f.Unknown(args...)
		f.setArbitrary(v, "the pointer comes from "+v.Text)
	case ir.OpHavoc:
		f.havoc(v)
	}
}

func (f *frame) assert(v *ir.Value) {
	resume := f.m.Fork()
	f.assume(v.Args[0], false, 0)
	mayFail := !f.m.IsBottom()
	resume()
	f.assume(v.Args[0], true, 0)
	if mayFail {
		var text string
		if v.Extra != nil {
			text = v.Text
		}
		f.m.Fail(check.Assertion, assertionStrength(f.m.IsBottom()), describeAssertion(text, f.m.IsBottom()))
	}
}

// havoc stands for the function and its callees having run on, before control came back.
func (f *frame) havoc(v *ir.Value) {
	if v.Extra != nil && v.Text != "" {
		f.m.Rely(v.Text, "", "A second return from "+v.Text+" is assumed to find its function still running; memory is then taken to hold any values.")
	}
	for c := range f.m.Clone().Memory.Bound() {
		f.m.Memory.Escape(c)
	}
	for _, local := range f.fn.Locals {
		f.m.Memory.Escape(f.m.PointerTo(f.baseOf(local)).Content)
	}
	f.suffer(f.fn.Function)
	f.allowExitHandlers()
	f.applier.DisturbLibrary()
	f.m.Trace.Ended = f.m.Trace.Ended.Union(f.Config.Survey.EverEnded().Only(func(o *survey.Object) bool { return o.Func != f.fn.Function }))
	f.setArbitrary(v, "control comes back here from elsewhere")
}
