package llvm

import (
	"slices"

	"github.com/llir/llvm/ir"
	"github.com/llir/llvm/ir/types"
	"github.com/llir/llvm/ir/value"
)

// head is what is known of an instruction before its operands are read.
type head struct {
	opcode string
	// id is the name of the result, should there be one. named says that the text gave it.
	id    ir.LocalIdent
	named bool
	site  *site
	md    ir.Metadata
}

// instructionReader reads what follows an opcode. It returns the type of the
// result, which is nil if only a use can tell.
type instructionReader func(*parser, head) (Node, types.Type)

var opcodes map[string]instructionReader

// The table is filled here because its readers refer to it.
func init() {
	opcodes = map[string]instructionReader{
		"alloca": (*parser).alloca, "load": (*parser).load, "store": (*parser).store, "getelementptr": (*parser).gep,
		"fence": (*parser).fence, "cmpxchg": (*parser).cmpxchg, "atomicrmw": (*parser).atomicRMW, "va_arg": (*parser).vaArg,

		"fneg": (*parser).fneg, "icmp": (*parser).icmp, "fcmp": (*parser).fcmp,
		"phi": (*parser).phi, "select": (*parser).selection, "freeze": (*parser).freeze,
		"extractvalue": (*parser).extractValue, "insertvalue": (*parser).insertValue,
		"extractelement": (*parser).extractElement, "insertelement": (*parser).insertElement, "shufflevector": (*parser).shuffleVector,

		"call": (*parser).call, "tail": (*parser).call, "musttail": (*parser).call, "notail": (*parser).call,
		"invoke": (*parser).invoke, "callbr": (*parser).callBr, "landingpad": (*parser).landingPad,

		"ret": (*parser).ret, "br": (*parser).br, "switch": (*parser).switchOn, "indirectbr": (*parser).indirectBr,
		"resume": (*parser).resume, "unreachable": (*parser).unreachable,
	}
	for _, opcode := range []string{"add", "sub", "mul", "shl", "udiv", "sdiv", "lshr", "ashr", "urem", "srem", "and", "or", "xor"} {
		opcodes[opcode] = (*parser).integerArithmetic
	}
	for _, opcode := range []string{"fadd", "fsub", "fmul", "fdiv", "frem"} {
		opcodes[opcode] = (*parser).floatArithmetic
	}
	for opcode := range conversions {
		opcodes[opcode] = (*parser).conversion
	}
}

func (p *parser) functionBody() {
	p.expect('{')
	for p.block(); !p.accept('}'); {
		if p.is("uselistorder") {
			p.skipLine()
		} else {
			p.block()
		}
	}
	p.resolveForwards()
}

func (p *parser) block() {
	b := &p.body
	at, n := p.token, b.nextName()
	if p.accept(tokLabel) {
		n = at.name()
	}
	block := p.blockNamed(at, n)
	p.define(at, n, block, types.Label)
	b.fn.Blocks = append(b.fn.Blocks, block)
	for b.insts = b.insts[:0]; block.Term == nil; {
		node := p.instruction()
		if b.sawForward {
			b.waiting, b.sawForward = append(b.waiting, node.(value.User)), false
		}
		if inst, ok := node.(ir.Instruction); ok {
			b.insts = append(b.insts, inst)
		} else {
			block.Term = node.(ir.Terminator)
		}
	}
	block.Insts = slices.Clone(b.insts)
}

func (p *parser) instruction() Node {
	at, n := p.token, p.body.nextName()
	var h head
	h.site, h.md = p.newSite(at.line)
	if p.kind == tokHash {
		return p.debugRecord(h)
	}
	if h.named = p.accept(tokLocal); h.named {
		n = at.name()
		p.expect('=')
	}
	if p.kind == '}' || p.kind == tokLabel {
		p.expected("an instruction that ends the block, such as br or ret")
	}
	h.id, h.opcode = n.local(), p.take(tokWord, "an instruction").text
	read := opcodes[h.opcode]
	if read == nil {
		read = (*parser).unknownOperation
	}
	node, t := read(p, h)
	p.trailer(h.site)
	if t != types.Void {
		p.define(at, n, node.(value.Value), t)
	} else if h.named {
		p.failAt(at, "this instruction has no result to name")
	}
	return node
}

// moreOperands moves past a comma, unless it starts the trailer.
func (p *parser) moreOperands() bool {
	if p.kind != ',' {
		return false
	}
	before := p.lexer
	if p.next(); p.kind == tokMetadata || p.is("align") || p.is("addrspace") {
		p.lexer = before
		return false
	}
	return true
}

// unknownOperation reads to the end of the line, and keeps the names that it passes.
func (p *parser) unknownOperation(h head) (Node, types.Type) {
	op := UnknownOp{Opcode: h.opcode, Typ: types.Void, Metadata: h.md}
	var result types.Type = types.Void
	if h.named {
		op.LocalIdent, op.Typ, result = h.id, p.types.ptr, nil
	}
	var targets []*ir.Block
	for depth := 0; p.kind != tokEnd && (depth > 0 || p.sameLine() && p.nesting() >= 0); {
		depth += p.nesting()
		switch {
		case p.is("label"):
			targets = append(targets, p.label())
		case p.kind == tokGlobal:
			op.Args = append(op.Args, p.globalValue())
		case p.kind == tokLocal && (p.types.named[p.name()] == nil || p.body.slot(p.name()).defined):
			op.Args = append(op.Args, p.localValue(nil))
		case p.kind == tokMetadata && p.text == "dbg":
			p.attachment(h.site)
		case p.kind == tokInvalid:
			p.expected("an operand")
		default:
			p.next()
		}
	}
	if len(targets) > 0 || p.kind == tokLabel || p.kind == '}' {
		return &UnknownTerm{UnknownOp: op, Targets: targets}, result
	}
	return &UnknownInst{UnknownOp: op}, result
}
