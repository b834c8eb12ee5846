package flow

import (
	"slices"
	"sort"

	"github.com/sunder/sunder/ir"
)

// MaxChain is how many definitions a guard looks through.
const MaxChain = 6

// IsTransparent reports whether what is learnt of v says something of its operands.
func IsTransparent(v *ir.Value) bool {
	switch v.Op {
	case ir.OpNot, ir.OpRead, ir.OpConvert, ir.OpEq, ir.OpNe, ir.OpLt, ir.OpLe:
		return true
	case ir.OpAnd, ir.OpOr, ir.OpXor, ir.OpSelect:
		return v.Type.Kind == ir.Bool
	case ir.OpAdd, ir.OpSub, ir.OpMul, ir.OpRem:
		return v.Type.Kind == ir.Int
	}
	return false
}

// IsCondition reports whether v is the outcome of a test, as a Bool or an integer.
func IsCondition(v *ir.Value) bool {
	if v.Op == ir.OpConvert {
		v = v.Args[0]
	}
	return v.Type.Kind == ir.Bool && IsTransparent(v)
}

// Dwindles reports whether v is divided in each turn of a loop, which then has no more turns than v has bits.
func Dwindles(v *ir.Value) bool {
	divides := func(next, phi *ir.Value) bool {
		return (next.Op == ir.OpDiv || next.Op == ir.OpShr) && next.Args[0] == phi && next.Args[1].Op == ir.OpConst
	}
	if v.Op == ir.OpDiv || v.Op == ir.OpShr {
		v = v.Args[0]
	}
	return v.Op == ir.OpPhi && slices.ContainsFunc(v.Args, func(next *ir.Value) bool { return divides(next, v) })
}

// subjectOf returns the value that a condition tests against a constant, or the condition itself.
func subjectOf(v *ir.Value) *ir.Value {
	for range MaxChain {
		switch {
		case v.Op == ir.OpNot, v.Op == ir.OpRead, v.Op == ir.OpConvert, v.Op.IsComparison() && v.Args[1].Op.IsConstant():
			v = v.Args[0]
		case v.Op.IsComparison() && v.Args[0].Op.IsConstant():
			v = v.Args[1]
		default:
			return v
		}
	}
	return v
}

func (p *Plan) noteTest(cond *ir.Value) {
	if v := subjectOf(cond); !v.Op.IsConstant() {
		p.tested[v.ID] = min(p.tested[v.ID]+1, 2)
	}
}

// Reports says whether the caller can learn something from what the function finds out about a parameter.
func (p *Plan) Reports(param *ir.Value) bool {
	return param.Type.Kind == ir.Ptr && p.tested[param.ID] > 0
}

// findDecisive picks the values by which states are kept apart: a status or a
// choice of pointer that is tested or returned later, and a flag that is tested twice.
func (p *Plan) findDecisive(values []*ir.Value) {
	matters := make([]bool, len(p.def))
	var mark func(v *ir.Value)
	mark = func(v *ir.Value) {
		if v = subjectOf(v); v.Op.IsConstant() || matters[v.ID] {
			return
		}
		matters[v.ID] = true
		if v.Op == ir.OpPhi {
			for _, arg := range v.Args {
				mark(arg)
			}
		}
	}
	for _, v := range values {
		switch {
		case v.Op == ir.OpReturn && len(v.Args) > 0, v.Op == ir.OpRead:
			mark(v.Args[0])
		case p.tested[v.ID] > 0, v.Op == ir.OpPhi && v.Type.Kind == ir.Ptr:
			mark(v)
		}
	}
	for _, v := range values {
		chosen := v.Op == ir.OpPhi || v.Op == ir.OpCall || v.Op == ir.OpSelect
		if v.Type.Kind != ir.Float && v.Type.Kind != ir.String && (matters[v.ID] && chosen || p.tested[v.ID] > 1) {
			p.decisive = append(p.decisive, v)
		}
	}
}

// Decisive returns the values by which to keep states apart just after an instruction.
func (p *Plan) Decisive(after *ir.Value) []*ir.Value { return p.decisiveAt(p.def[after.ID]) }

// DecisiveAtEntry is Decisive for the start of a block, with its phis set.
func (p *Plan) DecisiveAtEntry(position int) []*ir.Value {
	at := p.start[position] - 1
	for _, v := range p.Blocks[position].Instrs {
		if v.Op != ir.OpPhi {
			break
		}
		at++
	}
	return p.decisiveAt(at)
}

func (p *Plan) decisiveAt(at int32) []*ir.Value {
	// The nearest few serve, and keep the cost of a merge constant.
	const most, farthest = 8, 64
	var live []*ir.Value
	end := sort.Search(len(p.decisive), func(i int) bool { return p.decisive[i].Block != nil && p.def[p.decisive[i].ID] > at })
	for i := end - 1; i >= max(0, end-farthest) && len(live) < most; i-- {
		if v := p.decisive[i]; p.last[v.ID] > at {
			live = append(live, v)
		}
	}
	return live
}
