package llvm

import (
	"github.com/llir/llvm/ir"
	"github.com/llir/llvm/ir/enum"
	"github.com/llir/llvm/ir/types"
	"github.com/llir/llvm/ir/value"
)

func (p *parser) alloca(h head) (Node, types.Type) {
	inst := &ir.InstAlloca{LocalIdent: h.id, InAlloca: p.is("inalloca"), Metadata: h.md}
	p.flags()
	inst.ElemType = p.valueType()
	if p.moreOperands() {
		inst.NElems, _ = p.typedValue(integers)
	}
	tail := p.trailer(h.site)
	inst.Align, inst.AddrSpace, inst.Typ = tail.align, tail.space, p.types.pointer(tail.space)
	return inst, inst.Typ
}

func (p *parser) address() value.Value {
	address, _ := p.typedValue(pointers)
	return address
}

func (p *parser) load(h head) (Node, types.Type) {
	flags := p.flags()
	inst := &ir.InstLoad{LocalIdent: h.id, Atomic: flags.atomic, Volatile: flags.volatile, ElemType: p.valueType(), Metadata: h.md}
	p.expect(',')
	inst.Src = p.address()
	if flags.atomic {
		inst.SyncScope, inst.Ordering = p.ordering()
	}
	inst.Align = p.trailer(h.site).align
	return inst, inst.ElemType
}

func (p *parser) store(h head) (Node, types.Type) {
	flags := p.flags()
	inst := &ir.InstStore{Atomic: flags.atomic, Volatile: flags.volatile, Metadata: h.md}
	inst.Src, _ = p.typedValue(values)
	p.expect(',')
	inst.Dst = p.address()
	if flags.atomic {
		inst.SyncScope, inst.Ordering = p.ordering()
	}
	inst.Align = p.trailer(h.site).align
	return inst, types.Void
}

func (p *parser) gep(h head) (Node, types.Type) {
	flags := p.flags()
	h.site.flags = flags.newer
	inst := &ir.InstGetElementPtr{LocalIdent: h.id, InBounds: flags.inBounds, ElemType: p.valueType(), Metadata: h.md}
	p.expect(',')
	inst.Src, inst.Typ = p.typedValue(pointerLanes)
	height := len(p.stack)
	for selected := inst.ElemType; p.moreOperands(); {
		at := p.token
		index, t := p.typedValue(integerLanes)
		if len(p.stack) > height {
			selected = p.gepStep(at, selected, index)
		}
		p.stack, inst.Typ = append(p.stack, index), p.gepResult(inst.Typ, t)
	}
	inst.Indices = p.popOperands(height)
	return inst, inst.Typ
}

func (p *parser) ordering() (scope string, ordering enum.AtomicOrdering) {
	if p.acceptWord("syncscope") {
		p.expect('(')
		scope = p.quoted()
		p.expect(')')
	}
	return scope, needKeyword(p, orderings, "an atomic ordering")
}

func (p *parser) fence(h head) (Node, types.Type) {
	inst := &ir.InstFence{Metadata: h.md}
	inst.SyncScope, inst.Ordering = p.ordering()
	return inst, types.Void
}

func (p *parser) cmpxchg(h head) (Node, types.Type) {
	flags := p.flags()
	inst := &ir.InstCmpXchg{LocalIdent: h.id, Weak: flags.weak, Volatile: flags.volatile, Ptr: p.address(), Metadata: h.md}
	p.expect(',')
	var t types.Type
	inst.Cmp, inst.New, t = p.typedPair(integers | pointers)
	inst.SyncScope, inst.SuccessOrdering = p.ordering()
	_, inst.FailureOrdering = p.ordering()
	inst.Typ = p.types.literal(false, t, types.I1)
	return inst, inst.Typ
}

func (p *parser) atomicRMW(h head) (Node, types.Type) {
	inst := &ir.InstAtomicRMW{LocalIdent: h.id, Volatile: p.acceptWord("volatile"), Metadata: h.md}
	if !keyword(p, atomicOps, &inst.Op) {
		return p.unknownOperation(h)
	}
	inst.Dst = p.address()
	p.expect(',')
	inst.X, inst.Typ = p.typedValue(integers | floats | pointers | vectors)
	inst.SyncScope, inst.Ordering = p.ordering()
	return inst, inst.Typ
}

func (p *parser) vaArg(h head) (Node, types.Type) {
	list := p.address()
	p.expect(',')
	t := p.valueType()
	return &ir.InstVAArg{LocalIdent: h.id, ArgList: list, ArgType: t, Metadata: h.md}, t
}
