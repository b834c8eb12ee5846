package interp

import (
	"github.com/sunder/sunder/absint/ident"
	"github.com/sunder/sunder/absint/internal/flow"
	"github.com/sunder/sunder/absint/internal/machine"
	"github.com/sunder/sunder/absint/internal/machine/arith"
	"github.com/sunder/sunder/absint/internal/product"
	"github.com/sunder/sunder/absint/memory"
	"github.com/sunder/sunder/absint/value"
	"github.com/sunder/sunder/ir"
)

// assume is the paper's ASM: it keeps the executions in which v is non-zero, or
// zero. It looks through the definitions of v, whose operands flow keeps alive.
func (f *frame) assume(v *ir.Value, holds bool, depth int) {
	x := f.scalar(v)
	if x.Content != memory.Plain() || f.m.IsBottom() {
		return
	}
	switch isBool := x.Expr.Sort == ident.Bool; {
	case isBool && holds:
		f.m.Assume(x.Expr)
	case isBool:
		f.m.Assume(value.Not(x.Expr))
	case holds:
		f.m.Assume(machine.Ne(x.Expr, machine.Int(0)))
	default:
		f.m.Assume(machine.Eq(x.Expr, machine.Int(0)))
	}
	if f.m.IsBottom() || v.Op.IsConstant() {
		return
	}
	if f.m.Reflect(x.Register); depth >= flow.MaxChain || !flow.IsTransparent(v) {
		return
	}
	part := func(i int, holds bool) { f.assume(v.Args[i], holds, depth+1) }
	switch {
	case v.Op.IsComparison():
		arith.Assume(f.m, arith.ComparisonOf(v, f.operand(v, 0), f.operand(v, 1), holds))
		f.refine(v.Args[0], depth+1)
		f.refine(v.Args[1], depth+1)
	case v.Op == ir.OpNot:
		part(0, !holds)
	case v.Op == ir.OpRead, v.Op == ir.OpConvert && v.Args[0].Type.Kind == ir.Bool:
		part(0, holds)
	case v.Op == ir.OpAnd && holds, v.Op == ir.OpOr && !holds:
		part(0, holds)
		part(1, holds)
	case v.Op == ir.OpAnd, v.Op == ir.OpOr:
		f.m.Either(func() { part(0, holds) }, func() { part(0, !holds); part(1, holds) })
	case v.Op == ir.OpXor:
		f.m.Either(func() { part(0, true); part(1, !holds) }, func() { part(0, false); part(1, holds) })
	case v.Op == ir.OpSelect:
		f.m.Either(func() { part(0, true); part(1, holds) }, func() { part(0, false); part(2, holds) })
	default:
		f.refine(v, depth)
	}
}

// refine passes what is known of the number v back to the memory and the values that it came from.
func (f *frame) refine(v *ir.Value, depth int) {
	if v.Op.IsConstant() || f.m.IsBottom() {
		return
	}
	x := f.scalar(v)
	f.m.Reflect(x.Register)
	if f.lead(v, x); depth >= flow.MaxChain || !flow.IsTransparent(v) || x.Content != memory.Plain() || f.m.IsBottom() {
		return
	}
	if flow.IsCondition(v) {
		if n, decided := f.m.Range(x.Expr).Singleton(); decided {
			f.assume(v, !n.IsZero(), depth)
		}
		return
	}
	if definition := f.definitionOf(v); definition != nil {
		if !f.m.Range(definition).Leq(f.m.Range(x.Expr)) {
			f.m.Assume(machine.Eq(definition, x.Expr))
		}
		for _, arg := range v.Args {
			f.refine(arg, depth+1)
		}
	}
}

// lead passes what is known of v on to its followers.
func (f *frame) lead(v *ir.Value, x machine.Scalar) {
	if x.Content != memory.Plain() {
		return
	}
	for _, follower := range f.fn.plan.Followers(v, f.m.Check.Instr) {
		r := f.m.Range(x.Expr)
		for _, step := range follower.Steps {
			r = arith.Recompute(step, r)
		}
		y := f.scalar(follower.Steps[len(follower.Steps)-1])
		if y.Content == memory.Plain() && !r.IsEmpty() && !f.m.Range(y.Expr).Leq(r) {
			f.m.Assume(machine.Eq(y.Expr, product.Among(r)))
		}
	}
}

// definitionOf returns an expression that equals the integer v in every execution, or nil.
func (f *frame) definitionOf(v *ir.Value) *value.Expr {
	for i, arg := range v.Args {
		if arg.Type.Kind != ir.Int || f.operand(v, i).Content != memory.Plain() {
			return nil
		}
	}
	x := f.operand(v, 0)
	switch {
	case v.Op == ir.OpRead:
		// After an unset read, v is arbitrary, but then its operand is no plain number.
		return nil
	case v.Op == ir.OpConvert && v.Type.Kind == ir.Int:
		return f.m.Convert(x, v.Type, v.Has(ir.Signed)).Expr
	case v.Op == ir.OpRem:
		signed := v.Has(ir.Signed)
		return machine.Wrapped(v.Type, value.Binary(value.OpRem, f.m.Integer(x, signed), f.m.Integer(f.operand(v, 1), signed))).Expr
	case v.Op == ir.OpAdd:
		return machine.Wrapped(v.Type, machine.Add(x.Expr, f.operand(v, 1).Expr)).Expr
	case v.Op == ir.OpSub:
		return machine.Wrapped(v.Type, machine.Sub(x.Expr, f.operand(v, 1).Expr)).Expr
	case v.Op == ir.OpMul:
		return machine.Wrapped(v.Type, machine.Mul(x.Expr, f.operand(v, 1).Expr)).Expr
	}
	return nil
}
