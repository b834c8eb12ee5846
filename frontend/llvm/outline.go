package llvm

import (
	"strings"

	"github.com/llir/llvm/ir"
	"github.com/llir/llvm/ir/constant"
)

// entity is a global, alias or function that the outline has found.
type entity struct {
	value constant.Constant
	// start is its first token, and end the offset of whatever follows it.
	start token
	end   int
}

// readModule makes two passes. The outline reads what stands alone and only
// finds the rest, so that in the second pass every global name has its value.
func (p *parser) readModule() {
	entities := p.outline()
	p.closeTypes()
	for _, e := range entities {
		p.seek(e.start.pos, e.start.line)
		switch v := e.value.(type) {
		case *ir.Global:
			p.global(v)
		case *ir.Alias:
			v.Linkage, _, v.Aliasee = p.alias()
		case *ir.IFunc:
			v.Linkage, p.module.ifuncTypes[v], v.Resolver = p.alias()
		case *ir.Func:
			p.function(v, e.end)
		}
		if p.pos != e.end {
			p.expected("the end of the definition")
		}
	}
	p.resolveBlockAddresses()
}

func (p *parser) outline() []entity {
	var entities []entity
	p.module.debug.dense = make([]string, 0, strings.Count(p.src, "\n!"))
	p.seek(0, 1)
	for p.kind != tokEnd {
		start := p.token
		v := p.outlineEntity()
		if v == nil {
			continue
		}
		p.skipDefinition(start)
		for p.kind != tokEnd && !p.atTopLevel() { // hand-written IR wraps its lines
			p.skipDefinition(start)
		}
		entities = append(entities, entity{v, start, p.pos})
	}
	return entities
}

func (p *parser) skipDefinition(start token) {
	if !p.skipLine() {
		p.failAt(start, "the file ends inside this definition, with a bracket or string still open; %s", truncatedRemedy)
	}
}

func (p *parser) atTopLevel() bool {
	switch p.kind {
	case tokGlobal, tokLocal, tokMetadata:
		return p.peek().kind == '='
	case tokWord:
		switch p.text {
		case "define", "declare", "attributes", "target", "source_filename", "module", "uselistorder", "uselistorder_bb":
			return true
		}
		return p.text[0] == '$'
	}
	return p.kind == '^'
}

// outlineEntity reads a definition that stands alone and returns nil, or
// returns the still empty value that the definition will fill.
func (p *parser) outlineEntity() constant.Constant {
	m, start := p.module, p.token
	switch {
	case p.kind == tokMetadata:
		p.next()
		p.expect('=')
		body := p.pos
		p.skipDefinition(start)
		if id, ok := start.number(); ok {
			m.debug.define(id, p.src[body:p.prevEnd])
		}
	case p.kind == tokGlobal:
		return p.outlineGlobal()
	case p.is("define"), p.is("declare"):
		return p.outlineFunction()
	case p.kind == tokLocal:
		p.typeDefinition()
	case p.acceptWord("attributes"):
		p.attributeGroup()
	case p.acceptWord("target"):
		p.target()
	case p.acceptWord("source_filename"):
		p.expect('=')
		m.SourceFilename = p.quoted()
	case p.acceptWord("module"):
		p.expectWord("asm")
		m.ModuleAsms = append(m.ModuleAsms, p.quoted())
	case p.atTopLevel(): // a comdat, a summary or the order of uses
		p.skipDefinition(start)
	default:
		p.expected("LLVM text as clang -S -emit-llvm writes it: a function, global, type or metadata")
	}
	return nil
}

func (p *parser) target() {
	isTriple := p.acceptWord("triple")
	if !isTriple {
		p.expectWord("datalayout")
	}
	p.expect('=')
	at := p.token
	text := p.quoted()
	if isTriple {
		p.module.TargetTriple = text
		return
	}
	layout, err := parseLayout(text)
	if err != nil {
		p.failAt(at, "%v", err)
	}
	p.module.DataLayout, p.module.Layout = text, layout
}

func (p *parser) outlineGlobal() constant.Constant {
	m, at := p.module, p.token
	p.next()
	p.expect('=')
	for ident := at.name().global(); ; p.skip() {
		switch {
		case p.is("global"), p.is("constant"):
			return declare(p, at, &m.Globals, &ir.Global{GlobalIdent: ident})
		case p.is("alias"):
			return declare(p, at, &m.Aliases, &ir.Alias{GlobalIdent: ident, Typ: p.types.ptr})
		case p.is("ifunc"):
			return declare(p, at, &m.IFuncs, &ir.IFunc{GlobalIdent: ident, Typ: p.types.ptr})
		case p.kind != tokWord && p.kind != '(':
			p.expected("'global', 'constant' or 'alias'")
		}
	}
}

func (p *parser) outlineFunction() constant.Constant {
	for p.kind != tokGlobal {
		if p.skip(); p.kind == tokEnd || p.is("define") || p.is("declare") {
			p.expected("the name of a function")
		}
	}
	return declare(p, p.token, &p.module.Funcs, &ir.Func{GlobalIdent: p.name().global(), Parent: p.module.Module})
}

func declare[T constant.Constant](p *parser, at token, list *[]T, v T) T {
	if p.globals[at.name()] != nil {
		p.failAt(at, "@%s is defined twice", at.text)
	}
	p.globals[at.name()] = v
	*list = append(*list, v)
	return v
}
