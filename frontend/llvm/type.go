package llvm

import (
	"fmt"
	"strconv"

	"github.com/llir/llvm/ir/types"
)

var bfloat = &types.FloatType{TypeName: "bfloat", Kind: types.FloatKindHalf}

// simpleType returns the type that one word names, or nil.
func (p *parser) simpleType() types.Type {
	switch p.text {
	case "ptr":
		return p.types.ptr
	case "i32":
		return types.I32
	case "i64":
		return types.I64
	case "i8":
		return types.I8
	case "void":
		return types.Void
	case "half":
		return types.Half
	case "bfloat":
		return bfloat
	case "float":
		return types.Float
	case "double":
		return types.Double
	case "x86_fp80":
		return types.X86_FP80
	case "fp128":
		return types.FP128
	case "ppc_fp128":
		return types.PPC_FP128
	case "x86_mmx":
		return types.MMX
	case "label":
		return types.Label
	case "token":
		return types.Token
	case "metadata":
		return types.Metadata
	}
	if p.text[0] != 'i' || len(p.text) < 2 || !isDigit(p.text[1]) {
		return nil
	}
	width, err := strconv.ParseUint(p.text[1:], 10, 64)
	if err != nil || width == 0 || width > MaxIntBits {
		p.expected(fmt.Sprintf("an integer type of 1 to %d bits", MaxIntBits))
	}
	return p.types.integer(width)
}

// atType reports whether a known type starts here.
func (p *parser) atType() bool {
	switch p.kind {
	case tokLocal, '[', '{', '<':
		return true
	case tokWord:
		return p.simpleType() != nil || p.text == "target" || p.text == "x86_amx"
	}
	return false
}

func (p *parser) anyType() types.Type {
	t := p.baseType()
	for {
		switch {
		case p.accept('*'):
			t = p.types.ptr
		case p.kind == '(':
			t = p.functionType(t)
		case p.is("addrspace"):
			t = p.types.pointer(p.addressSpace())
			p.accept('*')
		default:
			return t
		}
	}
}

func (p *parser) addressSpace() types.AddrSpace {
	p.next()
	return types.AddrSpace(p.attributeNumber())
}

func (p *parser) baseType() types.Type {
	at := p.token
	switch p.kind {
	case tokWord:
		t := p.simpleType()
		p.next()
		if t == nil {
			t = p.unknownType(at)
		}
		return t
	case tokLocal:
		named := p.namedType(at)
		p.next()
		return named.typ
	case '{', '<', '[':
		p.enter()
		t := p.aggregateType()
		p.depth--
		return t
	}
	p.expected("a type")
	return nil
}

// unknownType stands in for a type whose first word has been read.
func (p *parser) unknownType(first token) types.Type {
	if first.text == "target" {
		p.skipArguments()
	}
	text := p.src[first.pos:p.prevEnd]
	return intern(p.types.unknown, text, func() types.Type { return &types.StructType{TypeName: text, Opaque: true} })
}

func (p *parser) namedType(at token) *namedType {
	return intern(p.types.named, at.name(), func() *namedType {
		if p.types.closed {
			p.undefined(at)
		}
		named := &namedType{typ: &types.StructType{TypeName: at.name().String(), Opaque: true}, at: at}
		p.types.order = append(p.types.order, named)
		return named
	})
}

func (p *parser) atStruct() bool { return p.kind == '{' || p.kind == '<' && p.peek().kind == '{' }

func (p *parser) aggregateType() types.Type {
	if p.atStruct() {
		packed, fields := p.structBody()
		return p.types.literal(packed, fields...)
	}
	key := sequenceKey{vector: p.kind == '<'}
	p.next()
	if key.scalable = key.vector && p.acceptWord("vscale"); key.scalable {
		p.expectWord("x")
	}
	at := p.token
	key.length = p.unsigned()
	p.expectWord("x")
	key.elem = p.valueType()
	if !key.vector {
		p.expect(']')
		return p.types.sequence(key)
	}
	if key.length == 0 || key.length >= 1<<32 || classOf(key.elem)&(integers|floats|pointers) == 0 {
		p.failAt(at, "a vector must have from 1 to 2^32-1 numbers or pointers")
	}
	p.expect('>')
	return p.types.sequence(key)
}

func (p *parser) structBody() (packed bool, fields []types.Type) {
	packed = p.accept('<')
	p.expect('{')
	for p.another(len(fields), '}') {
		fields = append(fields, p.valueType())
	}
	if packed {
		p.expect('>')
	}
	return packed, fields
}

func (p *parser) functionType(result types.Type) *types.FuncType {
	if classOf(result)&(values|voids) == 0 {
		p.failAt(p.token, "a function cannot return %s", describe(result))
	}
	p.enter()
	p.expect('(')
	sig := &types.FuncType{RetType: result}
	for !sig.Variadic && p.another(len(sig.Params), ')') {
		if sig.Variadic = p.acceptWord("..."); sig.Variadic {
			p.expect(')')
		} else {
			sig.Params = append(sig.Params, p.argumentType())
		}
	}
	p.depth--
	return sig
}

func (p *parser) typeDefinition() {
	at := p.token
	p.next()
	p.expect('=')
	p.expectWord("type")
	if !p.is("opaque") && !p.atStruct() { // another name for a type
		t := p.anyType()
		if p.types.named[at.name()] != nil {
			p.failAt(at, "%%%s is not a struct, so it must be defined once, before it is used", at.text)
		}
		*p.namedType(at) = namedType{typ: t, at: at, defined: true}
		return
	}
	named := p.namedType(at)
	if named.defined {
		p.failAt(at, "%%%s is defined twice", at.text)
	}
	named.defined, named.at = true, at
	if t := named.typ.(*types.StructType); !p.acceptWord("opaque") {
		t.Opaque = false
		t.Packed, t.Fields = p.structBody()
	}
	p.module.TypeDefs = append(p.module.TypeDefs, named.typ)
}
