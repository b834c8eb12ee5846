package llvm

import (
	"github.com/llir/llvm/ir"
	"github.com/llir/llvm/ir/types"
	"github.com/llir/llvm/ir/value"
)

// This file reads the instructions that choose among values or their parts.

func (p *parser) phi(h head) (Node, types.Type) {
	p.flags()
	inst := &ir.InstPhi{LocalIdent: h.id, Typ: p.valueType(), Metadata: h.md}
	for more := p.kind == '['; more; more = p.moreOperands() {
		p.expect('[')
		x := p.value(inst.Typ)
		p.expect(',')
		inst.Incs = append(inst.Incs, &ir.Incoming{X: x, Pred: p.blockReference()})
		p.expect(']')
	}
	return inst, inst.Typ
}

// conditionType reads i1, or a vector of it.
func (p *parser) conditionType() types.Type {
	at := p.token
	t := p.valueType()
	if t != p.types.lanes(t, types.I1) {
		p.failAt(at, "a condition must have type i1, not %s", describe(t))
	}
	return t
}

// typedPair reads "TYPE x, TYPE y".
func (p *parser) typedPair(allowed class) (x, y value.Value, t types.Type) {
	x, t = p.typedValue(allowed)
	p.expect(',')
	return x, p.value(p.exactType(t)), t
}

func (p *parser) selection(h head) (Node, types.Type) {
	p.flags()
	at := p.token
	condType := p.conditionType()
	cond := p.value(condType)
	p.expect(',')
	x, y, t := p.typedPair(values)
	if condType != types.I1 && laneCount(condType) != laneCount(t) {
		p.failAt(at, "%s cannot select from %s", describe(condType), describe(t))
	}
	return &ir.InstSelect{LocalIdent: h.id, Cond: cond, ValueTrue: x, ValueFalse: y, Typ: t, Metadata: h.md}, t
}

func (p *parser) freeze(h head) (Node, types.Type) {
	x, t := p.typedValue(values)
	return &ir.InstFreeze{LocalIdent: h.id, X: x, Typ: t, Metadata: h.md}, t
}

// path reads the indices of a part of an aggregate, and returns them with its type.
func (p *parser) path(t types.Type) ([]uint64, types.Type) {
	var indices []uint64
	for p.expect(','); len(indices) == 0 || p.moreOperands(); {
		at := p.token
		index := p.unsigned()
		indices, t = append(indices, index), p.element(at, t, index)
	}
	return indices, t
}

func (p *parser) extractValue(h head) (Node, types.Type) {
	x, t := p.typedValue(aggregates)
	indices, t := p.path(t)
	return &ir.InstExtractValue{LocalIdent: h.id, X: x, Indices: indices, Typ: t, Metadata: h.md}, t
}

func (p *parser) insertValue(h head) (Node, types.Type) {
	x, t := p.typedValue(aggregates)
	p.expect(',')
	at := p.token
	elem, got := p.typedValue(values)
	indices, want := p.path(t)
	if got != want {
		p.failAt(at, "expected type %s, found %s", describe(want), describe(got))
	}
	return &ir.InstInsertValue{LocalIdent: h.id, X: x, Elem: elem, Indices: indices, Typ: t, Metadata: h.md}, t
}

func (p *parser) vector() (value.Value, *types.VectorType) {
	x, t := p.typedValue(vectors)
	p.expect(',')
	return x, t.(*types.VectorType)
}

func (p *parser) extractElement(h head) (Node, types.Type) {
	x, t := p.vector()
	index, _ := p.typedValue(integers)
	return &ir.InstExtractElement{LocalIdent: h.id, X: x, Index: index, Typ: t.ElemType, Metadata: h.md}, t.ElemType
}

func (p *parser) insertElement(h head) (Node, types.Type) {
	x, t := p.vector()
	elem := p.value(p.exactType(t.ElemType))
	p.expect(',')
	index, _ := p.typedValue(integers)
	return &ir.InstInsertElement{LocalIdent: h.id, X: x, Elem: elem, Index: index, Typ: t, Metadata: h.md}, t
}

func (p *parser) shuffleVector(h head) (Node, types.Type) {
	x, t := p.vector()
	y := p.value(p.exactType(t))
	p.expect(',')
	mask, shape := p.typedValue(integerVectors)
	t = p.types.lanes(shape, t.ElemType).(*types.VectorType)
	return &ir.InstShuffleVector{LocalIdent: h.id, X: x, Y: y, Mask: mask, Typ: t, Metadata: h.md}, t
}
