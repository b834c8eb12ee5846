package llvm

import (
	"github.com/llir/llvm/ir"
	"github.com/llir/llvm/ir/constant"
	"github.com/llir/llvm/ir/types"
	"github.com/llir/llvm/ir/value"
)

// Each terminator gets its Successors at once, since llir would otherwise
// write them on first use, which is not safe for concurrent readers.

func (p *parser) ret(h head) (Node, types.Type) {
	term := &ir.TermRet{Metadata: h.md}
	if t := p.exactType(p.body.fn.Sig.RetType); t != types.Void {
		term.X = p.value(t)
	}
	return term, types.Void
}

func (p *parser) br(h head) (Node, types.Type) {
	if p.is("label") {
		target := p.label()
		return &ir.TermBr{Target: target, Successors: []*ir.Block{target}, Metadata: h.md}, types.Void
	}
	cond := p.value(p.exactType(types.I1))
	p.expect(',')
	yes := p.label()
	p.expect(',')
	no := p.label()
	return &ir.TermCondBr{Cond: cond, TargetTrue: yes, TargetFalse: no, Successors: []*ir.Block{yes, no}, Metadata: h.md}, types.Void
}

func (p *parser) switchOn(h head) (Node, types.Type) {
	x, t := p.typedValue(integers)
	p.expect(',')
	otherwise := p.label()
	term := &ir.TermSwitch{X: x, TargetDefault: otherwise, Successors: []*ir.Block{otherwise}, Metadata: h.md}
	for p.expect('['); !p.accept(']'); {
		at := p.token
		match, ok := p.constant(p.exactType(t)).(*constant.Int)
		if !ok {
			p.failAt(at, "a case must be a number")
		}
		p.expect(',')
		target := p.label()
		term.Cases, term.Successors = append(term.Cases, &ir.Case{X: match, Target: target}), append(term.Successors, target)
	}
	return term, types.Void
}

// labelList reads "[label %a, ...]", and appends the blocks to successors.
func (p *parser) labelList(successors *[]*ir.Block) (targets []value.Value) {
	for p.expect('['); p.another(len(targets), ']'); {
		target := p.label()
		targets, *successors = append(targets, target), append(*successors, target)
	}
	return targets
}

func (p *parser) indirectBr(h head) (Node, types.Type) {
	term := &ir.TermIndirectBr{Addr: p.address(), Metadata: h.md}
	p.expect(',')
	term.ValidTargets = p.labelList(&term.Successors)
	return term, types.Void
}

func (p *parser) resume(h head) (Node, types.Type) {
	x, _ := p.typedValue(values)
	return &ir.TermResume{X: x, Metadata: h.md}, types.Void
}

func (p *parser) unreachable(h head) (Node, types.Type) {
	return &ir.TermUnreachable{Metadata: h.md}, types.Void
}
