package llvm

import (
	"github.com/llir/llvm/ir"
	"github.com/llir/llvm/ir/constant"
	"github.com/llir/llvm/ir/enum"
	"github.com/llir/llvm/ir/types"
)

// symbol holds the words that come before the type of a global or function.
type symbol struct {
	linkage     enum.Linkage
	visibility  enum.Visibility
	preemption  enum.Preemption
	unnamedAddr enum.UnnamedAddr
	tls         enum.TLSModel
	space       types.AddrSpace
	external    bool // externally_initialized
}

// symbolWord moves past one such word, if it is at one.
func (p *parser) symbolWord(s *symbol) bool {
	switch {
	case p.is("addrspace"):
		s.space = p.addressSpace()
	case p.acceptWord("thread_local"):
		s.tls = enum.TLSModelGeneric
		p.skipArguments()
	case p.acceptWord("externally_initialized"):
		s.external = true
	default:
		return keyword(p, linkages, &s.linkage) || keyword(p, visibilities, &s.visibility) ||
			keyword(p, preemptions, &s.preemption) || keyword(p, unnamedAddrs, &s.unnamedAddr)
	}
	return true
}

// globalHead reads from the name of a global or alias to the word that says which it is.
func (p *parser) globalHead() (s symbol) {
	p.next()
	p.expect('=')
	for !p.is("global") && !p.is("constant") && !p.is("alias") && !p.is("ifunc") {
		if !p.symbolWord(&s) {
			p.skip()
		}
	}
	return s
}

func (p *parser) global(g *ir.Global) {
	site, attached := p.newSite(p.line)
	s := p.globalHead()
	g.Linkage, g.Visibility, g.Preemption, g.UnnamedAddr = s.linkage, s.visibility, s.preemption, s.unnamedAddr
	g.TLSModel, g.AddrSpace, g.ExternallyInitialized = s.tls, s.space, s.external
	g.Typ, g.Metadata, g.Immutable = p.types.pointer(s.space), attached, p.is("constant")
	p.next()
	g.ContentType = p.valueType()
	if g.Linkage != enum.LinkageExternal && g.Linkage != enum.LinkageExternWeak {
		g.Init = p.constant(g.ContentType)
	}
	tail := p.trailer(site)
	g.Align, g.Section = tail.align, tail.section
	g.FuncAttrs = p.funcAttrs()
}

func (p *parser) alias() (linkage enum.Linkage, content types.Type, target constant.Constant) {
	s := p.globalHead()
	p.next()
	content = p.anyType()
	p.expect(',')
	var t types.Type = p.types.ptr
	if p.atType() { // a constant expression comes without one
		t = p.typeOf(pointers)
	}
	target = p.constant(t)
	p.trailer(&site{})
	return s.linkage, content, target
}

// trailer holds the comma-separated options that end a global or an instruction.
type trailer struct {
	align   ir.Align
	space   types.AddrSpace
	section string
}

func (p *parser) trailer(s *site) (t trailer) {
	for p.accept(',') {
		switch {
		case p.kind == tokMetadata:
			p.attachment(s)
		case p.acceptWord("align"):
			t.align = ir.Align(p.unsigned())
		case p.is("addrspace"):
			t.space = p.addressSpace()
		case p.acceptWord("section"):
			t.section = p.quoted()
		case p.kind == tokWord:
			p.skipAttribute()
			p.accept(tokString)
		default:
			p.expected("an alignment or metadata")
		}
	}
	return t
}

// attachment reads a pair such as !dbg !7.
func (p *parser) attachment(s *site) {
	name := p.text
	p.next()
	s.attach(name, p.metadataNode())
}

// metadataNode moves past a reference or an inline node, and returns its text.
func (p *parser) metadataNode() string {
	at := p.take(tokMetadata, "metadata")
	if id, ok := at.number(); !ok {
		p.skip()
	} else if p.module.debug.definition(id) == "" {
		p.undefined(at)
	}
	return p.src[at.pos:p.prevEnd]
}

func (p *parser) undefined(at token) {
	p.failAt(at, "%c%s is not defined; %s", p.src[at.pos], at.text, truncatedRemedy)
}

// function reads a declaration or definition, which stops before offset end.
func (p *parser) function(f *ir.Func, end int) {
	site, attached := p.newSite(p.line)
	isDefinition := p.is("define")
	p.next()
	for p.kind == tokMetadata {
		p.attachment(site)
	}
	var s symbol
	for p.symbolWord(&s) || keyword(p, interruptConventions, &f.CallingConv) {
	}
	f.ReturnAttrs = p.returnAttrs()
	f.Sig = &types.FuncType{RetType: p.resultType()}
	p.take(tokGlobal, "the name of a function")
	p.body.reset(f, end-p.pos)
	p.parameters(f)
	for p.pos < end && p.kind != '{' {
		p.functionOption(f, &s, site)
	}
	f.Linkage, f.Visibility, f.Preemption, f.UnnamedAddr = s.linkage, s.visibility, s.preemption, s.unnamedAddr
	f.AddrSpace, f.Typ, f.Metadata = s.space, p.types.pointer(s.space), attached
	if isDefinition {
		p.functionBody()
	}
}

func (p *parser) parameters(f *ir.Func) {
	p.expect('(')
	for p.another(len(f.Params), ')') {
		if p.acceptWord("...") {
			f.Sig.Variadic = true
			p.expect(')')
			return
		}
		param := &ir.Param{Typ: p.argumentType(), Attrs: p.paramAttrs(false)}
		at, n := p.token, p.body.nextName()
		if p.accept(tokLocal) {
			n = at.name()
		}
		param.LocalIdent = n.local()
		p.define(at, n, param, param.Typ)
		f.Params, f.Sig.Params = append(f.Params, param), append(f.Sig.Params, param.Typ)
	}
}

func (p *parser) functionOption(f *ir.Func, s *symbol, site *site) {
	switch {
	case p.symbolWord(s):
	case p.kind == tokMetadata:
		p.attachment(site)
	case p.acceptWord("section"):
		f.Section = p.quoted()
	case p.acceptWord("gc"):
		f.GC = p.quoted()
	case p.acceptWord("partition"):
		f.Partition = p.quoted()
	case p.acceptWord("align"):
		f.Align = ir.Align(p.unsigned())
	case p.acceptWord("prefix"):
		f.Prefix = p.constant(p.valueType())
	case p.acceptWord("prologue"):
		f.Prologue = p.constant(p.valueType())
	case p.acceptWord("personality"):
		f.Personality = p.constant(p.valueType())
	default:
		f.FuncAttrs = p.funcAttr(f.FuncAttrs)
	}
}
