package llvm

import (
	"github.com/llir/llvm/ir"
	"github.com/llir/llvm/ir/enum"
)

// skipAttribute moves past a word and its argument.
func (p *parser) skipAttribute() {
	takesNumber := p.is("align") || p.is("cc")
	p.next()
	if takesNumber && p.accept(tokNumber) {
		return
	}
	if p.accept('=') {
		p.next()
	}
	p.skipArguments()
}

func (p *parser) skipArguments() {
	if p.kind == '(' {
		p.skip()
	}
}

// returnAttrs reads up to a result type. It drops calling conventions and fast-math flags.
func (p *parser) returnAttrs() (attrs []ir.ReturnAttribute) {
	for (p.kind == tokWord || p.kind == tokString) && !p.atType() {
		var known enum.ReturnAttr
		switch {
		case keyword(p, resultWords, &known):
			attrs = append(attrs, known)
		case p.is("dereferenceable"), p.is("dereferenceable_or_null"):
			attrs = append(attrs, p.dereferenceable())
		case p.peek().kind == tokGlobal:
			return attrs // an unknown type
		default:
			p.skipAttribute()
		}
	}
	return attrs
}

// onlyNoUndef is the list that nearly every argument has, so they share it.
var onlyNoUndef = []ir.ParamAttribute{enum.ParamAttrNoUndef}

// paramAttrs reads the attributes of a parameter, or of an argument up to its value.
func (p *parser) paramAttrs(beforeValue bool) (attrs []ir.ParamAttribute) {
	if p.acceptWord("noundef") {
		attrs = onlyNoUndef
	}
	for p.kind == tokWord || p.kind == tokString {
		var known enum.ParamAttr
		switch {
		case keyword(p, paramAttrWords, &known):
			attrs = append(attrs, known)
		case p.acceptWord("align"):
			attrs = append(attrs, ir.Align(p.attributeNumber()))
		case p.is("dereferenceable"), p.is("dereferenceable_or_null"):
			attrs = append(attrs, p.dereferenceable())
		case p.is("byval"), p.is("sret"), p.is("byref"), p.is("inalloca"), p.is("elementtype"):
			attrs = append(attrs, p.typeAttr())
		case beforeValue && p.atConstantWord():
			return attrs
		default:
			before := p.lexer
			p.skipAttribute()
			if beforeValue && (p.kind == ',' || p.kind == ')') { // it was an unknown constant
				p.lexer = before
				return attrs
			}
		}
	}
	return attrs
}

func (p *parser) attributeNumber() uint64 {
	bracketed := p.accept('(')
	n := p.unsigned()
	if bracketed {
		p.expect(')')
	}
	return n
}

func (p *parser) dereferenceable() ir.Dereferenceable {
	orNull := p.is("dereferenceable_or_null")
	p.next()
	return ir.Dereferenceable{N: p.attributeNumber(), DerefOrNull: orNull}
}

func (p *parser) typeAttr() ir.ParamAttribute {
	word := p.text
	p.next()
	p.expect('(')
	t := p.anyType()
	p.expect(')')
	switch word {
	case "byval":
		return ir.Byval{Typ: t}
	case "sret":
		return ir.SRet{Typ: t}
	case "byref":
		return ir.ByRef{Typ: t}
	case "inalloca":
		return ir.InAlloca{Typ: t}
	}
	return ir.ElementType{Typ: t}
}

// funcAttrs reads the attributes that end a call or a global. Only the end of
// the line tells an unknown one from the next instruction.
func (p *parser) funcAttrs() (attrs []ir.FuncAttribute) {
	for p.sameLine() {
		isGroup := p.kind == tokHash && p.text != "" && isDigit(p.text[0])
		isWord := p.kind == tokWord && p.text != "to" && opcodes[p.text] == nil
		if !isGroup && !isWord && p.kind != tokString {
			break
		}
		attrs = p.funcAttr(attrs)
	}
	return attrs
}

// funcAttr reads one attribute, and appends what llir can say of it.
func (p *parser) funcAttr(attrs []ir.FuncAttribute) []ir.FuncAttribute {
	var known enum.FuncAttr
	switch {
	case p.kind == tokHash:
		id, ok := p.number()
		if !ok || p.groups[id] == nil {
			p.undefined(p.token)
		}
		p.next()
		return append(attrs, p.groups[id])
	case p.kind == tokString:
		key := p.quoted()
		if p.accept('=') {
			return append(attrs, ir.AttrPair{Key: key, Value: p.quoted()})
		}
		return append(attrs, ir.AttrString(key))
	case keyword(p, funcAttrWords, &known):
		p.skipArguments()
		return append(attrs, known)
	case p.acceptWord("allocsize"):
		return append(attrs, p.allocSize())
	case p.acceptWord("memory"):
		return append(attrs, p.memoryEffects()...)
	case p.kind != tokWord:
		p.expected("an attribute")
	}
	p.skipAttribute()
	return attrs
}

func (p *parser) allocSize() ir.AllocSize {
	p.expect('(')
	size := ir.AllocSize{ElemSizeIndex: int(uint16(p.unsigned())), NElemsIndex: -1}
	if p.accept(',') {
		size.NElemsIndex = int(uint16(p.unsigned()))
	}
	p.expect(')')
	return size
}

// memoryEffects turns memory(...) into the older attributes that it implies.
func (p *parser) memoryEffects() (attrs []ir.FuncAttribute) {
	touches, writes, beyondArguments := false, false, false
	p.expect('(')
	for n := 0; p.another(n, ')'); n++ {
		onArguments := p.kind == tokLabel && p.text == "argmem"
		p.accept(tokLabel)
		if access := p.take(tokWord, "a kind of access").text; access != "none" {
			touches, writes = true, writes || access != "read"
			beyondArguments = beyondArguments || !onArguments
		}
	}
	if !touches {
		return append(attrs, enum.FuncAttrReadNone)
	}
	if !beyondArguments {
		attrs = append(attrs, enum.FuncAttrArgMemOnly)
	}
	if !writes {
		attrs = append(attrs, enum.FuncAttrReadOnly)
	}
	return attrs
}

func (p *parser) attributeGroup() {
	id, ok := p.number()
	if !ok || p.kind != tokHash {
		p.expected("the number of an attribute group")
	}
	p.next()
	p.expect('=')
	p.expect('{')
	if p.groups[id] == nil {
		p.groups[id] = &ir.AttrGroupDef{ID: id}
		p.module.AttrGroupDefs = append(p.module.AttrGroupDefs, p.groups[id])
	}
	for group := p.groups[id]; !p.accept('}'); {
		if p.kind == tokHash {
			p.expected("an attribute")
		}
		group.FuncAttrs = p.funcAttr(group.FuncAttrs)
	}
}
