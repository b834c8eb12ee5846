package llvm

import (
	"github.com/llir/llvm/ir"
	"github.com/llir/llvm/ir/metadata"
	"github.com/llir/llvm/ir/types"
	"github.com/llir/llvm/ir/value"
)

// body is the state of the function that is being read.
type body struct {
	fn *ir.Func
	// Numbers below denseLimit index numbered. All other names are in named.
	numbered   []local
	named      map[name]*local
	denseLimit int64
	nextID     int64

	// jumps holds the first mention of each block that a branch named before its label.
	jumps []token
	// waiting holds the instructions that have a forward operand, and
	// sawForward says that the current one does.
	waiting    []value.User
	sawForward bool
	insts      []ir.Instruction
}

// local is a parameter, result or block. The result of an unknown operation
// has no type until it is used.
type local struct {
	value   value.Value
	typ     types.Type
	defined bool
}

// forward stands in for a local until the end of the function.
type forward struct {
	value.Value
	at  token
	typ types.Type
}

// reset starts a function whose text has this many bytes.
func (b *body) reset(f *ir.Func, size int) {
	*b = body{
		fn: f, denseLimit: int64(size / 8),
		numbered: b.numbered[:0], jumps: b.jumps[:0], waiting: b.waiting[:0], insts: b.insts[:0],
	}
}

func (b *body) nextName() name { return name{id: b.nextID} }

// slot returns the entry for a name. The pointer is good until the next call.
func (b *body) slot(n name) *local {
	if n.text != "" || n.id >= b.denseLimit {
		if b.named == nil {
			b.named = map[name]*local{}
		}
		return intern(b.named, n, func() *local { return &local{} })
	}
	for int64(len(b.numbered)) <= n.id {
		b.numbered = append(b.numbered, local{})
	}
	return &b.numbered[n.id]
}

func (p *parser) define(at token, n name, v value.Value, t types.Type) {
	slot := p.body.slot(n)
	switch {
	case slot.defined:
		p.failAt(at, "%%%s is defined twice", n)
	case slot.value != nil && slot.value != v:
		p.failAt(at, "%%%s is used as a label, but is not one", n)
	}
	*slot = local{v, t, true}
	if n.text == "" {
		p.body.nextID = n.id + 1
	}
}

// value reads an operand of type t.
func (p *parser) value(t types.Type) value.Value {
	if p.kind == tokLocal {
		return p.localValue(t)
	}
	return p.constant(t)
}

func (p *parser) typedValue(allowed class) (value.Value, types.Type) {
	t := p.typeOf(allowed)
	return p.value(t), t
}

// localValue reads a use of a local. With t nil, it may have any type.
func (p *parser) localValue(t types.Type) value.Value {
	at := p.token
	p.next()
	slot := p.body.slot(at.name())
	if !slot.defined {
		p.body.sawForward = true
		return &forward{at: at, typ: t}
	}
	return p.use(at, slot, t)
}

func (p *parser) use(at token, slot *local, t types.Type) value.Value {
	switch {
	case slot.typ == t && t != nil:
	case slot.typ == types.Label:
		p.failAt(at, "%%%s is a label, not a value", at.text)
	case t == nil:
	case slot.typ == nil:
		slot.typ = t
		slot.value.(interface{ unknownOp() *UnknownOp }).unknownOp().Typ = t
	default:
		p.failAt(at, "%%%s has type %s, but is used as %s", at.text, describe(slot.typ), describe(t))
	}
	return slot.value
}

func (u *UnknownOp) unknownOp() *UnknownOp { return u }

// label reads "label %name".
func (p *parser) label() *ir.Block {
	p.expectWord("label")
	return p.blockReference()
}

func (p *parser) blockReference() *ir.Block {
	at := p.take(tokLocal, "a label")
	if p.body.slot(at.name()).value == nil {
		p.body.jumps = append(p.body.jumps, at)
	}
	return p.blockNamed(at, at.name())
}

func (p *parser) blockNamed(at token, n name) *ir.Block {
	slot := p.body.slot(n)
	if slot.value == nil {
		slot.value = &ir.Block{LocalIdent: n.local(), Parent: p.body.fn}
	}
	block, ok := slot.value.(*ir.Block)
	if !ok {
		p.failAt(at, "%%%s is a value, not a label", n)
	}
	return block
}

// resolveForwards puts each local in the place of its stand-ins.
func (p *parser) resolveForwards() {
	for _, at := range p.body.jumps {
		p.definedLocal(at)
	}
	for _, user := range p.body.waiting {
		for _, operand := range user.Operands() {
			p.resolve(operand)
		}
		for _, bundle := range bundlesOf(user) {
			for i := range bundle.Inputs {
				p.resolve(&bundle.Inputs[i])
			}
		}
	}
}

func (p *parser) resolve(operand *value.Value) {
	switch v := (*operand).(type) {
	case *forward:
		*operand = p.use(v.at, p.definedLocal(v.at), v.typ)
	case *ir.Arg:
		p.resolve(&v.Value)
	case *metadata.Value:
		if inner, ok := v.Value.(value.Value); ok {
			p.resolve(&inner)
			v.Value = inner
		}
	}
}

func (p *parser) definedLocal(at token) *local {
	slot := p.body.slot(at.name())
	if !slot.defined {
		p.failAt(at, "%%%s is not defined in %s", at.text, p.body.fn.Ident())
	}
	return slot
}

func bundlesOf(user value.User) []*ir.OperandBundle {
	switch call := user.(type) {
	case *ir.InstCall:
		return call.OperandBundles
	case *ir.TermInvoke:
		return call.OperandBundles
	case *ir.TermCallBr:
		return call.OperandBundles
	}
	return nil
}
