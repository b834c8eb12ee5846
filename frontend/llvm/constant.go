package llvm

import (
	"slices"

	"github.com/llir/llvm/ir"
	"github.com/llir/llvm/ir/constant"
	"github.com/llir/llvm/ir/types"
)

// maxSplat is the longest splat that is spelled out. A longer one is unknown.
const maxSplat = 256

// constant reads a constant of type t.
func (p *parser) constant(t types.Type) constant.Constant {
	switch p.kind {
	case tokNumber:
		return p.literal(t)
	case tokGlobal:
		if classOf(t) != pointers {
			p.expectedValue(t)
		}
		return p.globalValue()
	}
	p.enter()
	var c constant.Constant
	if p.kind == tokWord {
		c = p.wordConstant(t)
	} else {
		c = p.aggregate(t)
	}
	p.depth--
	return c
}

func (p *parser) globalValue() constant.Constant {
	at := p.take(tokGlobal, "the name of a global")
	g := p.globals[at.name()]
	if g == nil {
		p.undefined(at)
	}
	return g
}

// atConstantWord reports whether the current word starts a known constant.
func (p *parser) atConstantWord() bool {
	switch p.text {
	case "null", "true", "false", "undef", "poison", "zeroinitializer", "none", "c",
		"splat", "blockaddress", "dso_local_equivalent", "no_cfi":
		return true
	}
	return opcodes[p.text] != nil
}

func (p *parser) wordConstant(t types.Type) constant.Constant {
	need := func(fits bool) {
		if !fits {
			p.expectedValue(t)
		}
		p.next()
	}
	switch word := p.text; word {
	case "null":
		pointer, ok := t.(*types.PointerType)
		need(ok)
		return constant.NewNull(pointer)
	case "true", "false":
		need(t == types.I1)
		return constant.NewBool(word == "true")
	case "undef":
		p.next()
		return constant.NewUndef(t)
	case "poison":
		p.next()
		return constant.NewPoison(t)
	case "zeroinitializer":
		p.next()
		return constant.NewZeroInitializer(t)
	case "none":
		need(t == types.Token)
		return constant.None
	case "c":
		array, ok := t.(*types.ArrayType)
		need(ok && array.ElemType == types.I8)
		at := p.token
		text := p.quoted()
		p.checkLength(at, t, array.Len, len(text))
		return &constant.CharArray{Typ: array, X: []byte(text)}
	case "splat":
		vector, ok := t.(*types.VectorType)
		need(ok)
		return p.splat(vector)
	case "blockaddress":
		need(classOf(t) == pointers)
		return p.blockAddress()
	case "dso_local_equivalent", "no_cfi":
		need(classOf(t) == pointers)
		if word == "no_cfi" {
			return &constant.NoCFI{Func: p.globalValue()}
		}
		return &constant.DSOLocalEquivalent{Func: p.globalValue()}
	}
	if isHexInt(p.text) {
		return p.literal(t)
	}
	return p.expression(t)
}

func (p *parser) checkLength(at token, t types.Type, want uint64, got int) {
	if uint64(got) != want {
		p.failAt(at, "%s has %d elements, but this constant has %d", describe(t), want, got)
	}
}

func (p *parser) aggregate(t types.Type) constant.Constant {
	switch t := t.(type) {
	case *types.ArrayType:
		return &constant.Array{Typ: t, Elems: p.elements(t, '[', ']', t.Len, func(int) types.Type { return t.ElemType })}
	case *types.VectorType:
		return &constant.Vector{Typ: t, Elems: p.elements(t, '<', '>', t.Len, func(int) types.Type { return t.ElemType })}
	case *types.StructType:
		if t.Packed {
			p.expect('<')
		}
		fields := p.elements(t, '{', '}', uint64(len(t.Fields)), func(i int) types.Type { return t.Fields[i] })
		if t.Packed {
			p.expect('>')
		}
		return &constant.Struct{Typ: t, Fields: fields}
	}
	p.expectedValue(t)
	return nil
}

func (p *parser) elements(t types.Type, opener, closer tokenKind, count uint64, typeAt func(int) types.Type) []constant.Constant {
	at := p.token
	if !p.accept(opener) {
		p.expectedValue(t)
	}
	list := make([]constant.Constant, 0, min(count, 1024))
	for p.another(len(list), closer) {
		if uint64(len(list)) == count {
			p.failAt(p.token, "%s has only %d elements", describe(t), count)
		}
		list = append(list, p.constant(p.exactType(typeAt(len(list)))))
	}
	p.checkLength(at, t, count, len(list))
	return list
}

func (p *parser) splat(t *types.VectorType) constant.Constant {
	p.expect('(')
	lane := []constant.Constant{p.constant(p.exactType(t.ElemType))}
	p.expect(')')
	if t.Scalable || t.Len > maxSplat {
		return &UnknownConst{Opcode: "splat", Args: lane, Typ: t}
	}
	return &constant.Vector{Typ: t, Elems: slices.Repeat(lane, int(t.Len))}
}

// unknownConstant skips the words of a constant and its bracketed operands.
func (p *parser) unknownConstant(t types.Type) constant.Constant {
	unknown := &UnknownConst{Opcode: p.text, Typ: t}
	for p.next(); p.kind == tokWord && p.sameLine(); {
		p.next()
	}
	if p.kind != '(' && (p.kind != tokGlobal || !p.sameLine()) {
		return unknown
	}
	for depth := 0; ; {
		depth += p.nesting()
		switch p.kind {
		case tokEnd:
			p.expected("')'")
		case tokGlobal:
			unknown.Args = append(unknown.Args, p.globalValue())
		default:
			p.next()
		}
		if depth == 0 {
			return unknown
		}
	}
}

// blockAddress is a constant that waits for its function to be read.
type blockAddress struct {
	address *constant.BlockAddress
	block   token
}

func (p *parser) blockAddress() constant.Constant {
	p.expect('(')
	address := &constant.BlockAddress{Func: p.globalValue()}
	p.expect(',')
	p.blockAddresses = append(p.blockAddresses, blockAddress{address, p.take(tokLocal, "a label")})
	p.expect(')')
	return address
}

func (p *parser) resolveBlockAddresses() {
	tables := map[constant.Constant]map[ir.LocalIdent]*ir.Block{}
	for _, a := range p.blockAddresses {
		blocks := intern(tables, a.address.Func, func() map[ir.LocalIdent]*ir.Block { return blocksOf(a.address.Func) })
		block := blocks[a.block.name().local()]
		if block == nil {
			p.failAt(a.block, "%s has no block %%%s", a.address.Func.Ident(), a.block.text)
		}
		a.address.Block = block
	}
}

func blocksOf(c constant.Constant) map[ir.LocalIdent]*ir.Block {
	blocks := map[ir.LocalIdent]*ir.Block{}
	if f, ok := c.(*ir.Func); ok {
		for _, block := range f.Blocks {
			blocks[block.LocalIdent] = block
		}
	}
	return blocks
}
