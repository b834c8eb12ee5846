package llvm

import (
	"github.com/llir/llvm/ir"
	"github.com/llir/llvm/ir/constant"
	"github.com/llir/llvm/ir/types"
	"github.com/llir/llvm/ir/value"
)

// pair reads "TYPE x, y".
func (p *parser) pair(allowed class) (x, y value.Value, t types.Type) {
	x, t = p.typedValue(allowed)
	p.expect(',')
	return x, p.value(t), t
}

func (p *parser) integerArithmetic(h head) (Node, types.Type) {
	flags := p.flags()
	h.site.flags = flags.newer & Disjoint
	x, y, t := p.pair(integerLanes)
	switch h.opcode {
	case "add":
		return &ir.InstAdd{LocalIdent: h.id, X: x, Y: y, Typ: t, OverflowFlags: flags.overflow(), Metadata: h.md}, t
	case "sub":
		return &ir.InstSub{LocalIdent: h.id, X: x, Y: y, Typ: t, OverflowFlags: flags.overflow(), Metadata: h.md}, t
	case "mul":
		return &ir.InstMul{LocalIdent: h.id, X: x, Y: y, Typ: t, OverflowFlags: flags.overflow(), Metadata: h.md}, t
	case "shl":
		return &ir.InstShl{LocalIdent: h.id, X: x, Y: y, Typ: t, OverflowFlags: flags.overflow(), Metadata: h.md}, t
	case "udiv":
		return &ir.InstUDiv{LocalIdent: h.id, X: x, Y: y, Typ: t, Exact: flags.exact, Metadata: h.md}, t
	case "sdiv":
		return &ir.InstSDiv{LocalIdent: h.id, X: x, Y: y, Typ: t, Exact: flags.exact, Metadata: h.md}, t
	case "lshr":
		return &ir.InstLShr{LocalIdent: h.id, X: x, Y: y, Typ: t, Exact: flags.exact, Metadata: h.md}, t
	case "ashr":
		return &ir.InstAShr{LocalIdent: h.id, X: x, Y: y, Typ: t, Exact: flags.exact, Metadata: h.md}, t
	case "urem":
		return &ir.InstURem{LocalIdent: h.id, X: x, Y: y, Typ: t, Metadata: h.md}, t
	case "srem":
		return &ir.InstSRem{LocalIdent: h.id, X: x, Y: y, Typ: t, Metadata: h.md}, t
	case "and":
		return &ir.InstAnd{LocalIdent: h.id, X: x, Y: y, Typ: t, Metadata: h.md}, t
	case "or":
		return &ir.InstOr{LocalIdent: h.id, X: x, Y: y, Typ: t, Metadata: h.md}, t
	}
	return &ir.InstXor{LocalIdent: h.id, X: x, Y: y, Typ: t, Metadata: h.md}, t
}

func (p *parser) floatArithmetic(h head) (Node, types.Type) {
	p.flags()
	x, y, t := p.pair(floatLanes)
	switch h.opcode {
	case "fadd":
		return &ir.InstFAdd{LocalIdent: h.id, X: x, Y: y, Typ: t, Metadata: h.md}, t
	case "fsub":
		return &ir.InstFSub{LocalIdent: h.id, X: x, Y: y, Typ: t, Metadata: h.md}, t
	case "fmul":
		return &ir.InstFMul{LocalIdent: h.id, X: x, Y: y, Typ: t, Metadata: h.md}, t
	case "fdiv":
		return &ir.InstFDiv{LocalIdent: h.id, X: x, Y: y, Typ: t, Metadata: h.md}, t
	}
	return &ir.InstFRem{LocalIdent: h.id, X: x, Y: y, Typ: t, Metadata: h.md}, t
}

func (p *parser) constantArithmetic(opcode string, flags modifiers) constant.Constant {
	x, y, t := p.constantPair(integerLanes)
	switch opcode {
	case "add":
		return &constant.ExprAdd{X: x, Y: y, Typ: t, OverflowFlags: flags.overflow()}
	case "sub":
		return &constant.ExprSub{X: x, Y: y, Typ: t, OverflowFlags: flags.overflow()}
	case "mul":
		return &constant.ExprMul{X: x, Y: y, Typ: t, OverflowFlags: flags.overflow()}
	case "shl":
		return &constant.ExprShl{X: x, Y: y, Typ: t, OverflowFlags: flags.overflow()}
	case "udiv":
		return &constant.ExprUDiv{X: x, Y: y, Typ: t, Exact: flags.exact}
	case "sdiv":
		return &constant.ExprSDiv{X: x, Y: y, Typ: t, Exact: flags.exact}
	case "lshr":
		return &constant.ExprLShr{X: x, Y: y, Typ: t, Exact: flags.exact}
	case "ashr":
		return &constant.ExprAShr{X: x, Y: y, Typ: t, Exact: flags.exact}
	case "urem":
		return &constant.ExprURem{X: x, Y: y, Typ: t}
	case "srem":
		return &constant.ExprSRem{X: x, Y: y, Typ: t}
	case "and":
		return &constant.ExprAnd{X: x, Y: y, Typ: t}
	case "or":
		return &constant.ExprOr{X: x, Y: y, Typ: t}
	}
	return &constant.ExprXor{X: x, Y: y, Typ: t}
}

func (p *parser) fneg(h head) (Node, types.Type) {
	p.flags()
	x, t := p.typedValue(floatLanes)
	return &ir.InstFNeg{LocalIdent: h.id, X: x, Typ: t, Metadata: h.md}, t
}

func (p *parser) icmp(h head) (Node, types.Type) {
	h.site.flags = p.flags().newer
	pred := needKeyword(p, intPredicates, "a comparison")
	x, y, t := p.pair(integerLanes | pointerLanes)
	t = p.types.lanes(t, types.I1)
	return &ir.InstICmp{LocalIdent: h.id, Pred: pred, X: x, Y: y, Typ: t, Metadata: h.md}, t
}

func (p *parser) fcmp(h head) (Node, types.Type) {
	p.flags()
	pred := needKeyword(p, realPredicates, "a comparison")
	x, y, t := p.pair(floatLanes)
	t = p.types.lanes(t, types.I1)
	return &ir.InstFCmp{LocalIdent: h.id, Pred: pred, X: x, Y: y, Typ: t, Metadata: h.md}, t
}
