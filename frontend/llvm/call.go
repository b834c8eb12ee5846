package llvm

import (
	"strings"

	"github.com/llir/llvm/ir"
	"github.com/llir/llvm/ir/metadata"
	"github.com/llir/llvm/ir/types"
	"github.com/llir/llvm/ir/value"
)

func (p *parser) call(h head) (Node, types.Type) {
	if h.opcode != "call" {
		p.expectWord("call")
	}
	call := p.callOperands(h)
	call.Tail = tails[h.opcode]
	return call, call.Typ
}

// callOperands reads the part that call, invoke and callbr share.
func (p *parser) callOperands(h head) *ir.InstCall {
	call := &ir.InstCall{ReturnAttrs: p.returnAttrs(), Metadata: h.md}
	call.Typ = p.typeOf(values | voids | functions)
	if sig, ok := call.Typ.(*types.FuncType); ok {
		h.site.sig, call.Typ = sig, sig.RetType
	}
	if call.Typ != types.Void {
		call.LocalIdent = h.id
	}
	call.Callee = p.callee()
	height := len(p.stack)
	for p.expect('('); p.another(len(p.stack)-height, ')'); {
		if p.acceptWord("...") { // a musttail call passes its own variable arguments on
			p.expect(')')
			break
		}
		p.stack = append(p.stack, p.argument())
	}
	call.Args = p.popOperands(height)
	call.FuncAttrs = p.funcAttrs()
	if p.accept('[') {
		for p.another(len(call.OperandBundles), ']') {
			call.OperandBundles = append(call.OperandBundles, p.bundle())
		}
	}
	return call
}

func (p *parser) callee() value.Value {
	if p.kind == tokLocal {
		// On some targets code has an address space of its own.
		if t, ok := p.body.slot(p.name()).typ.(*types.PointerType); ok {
			return p.value(t)
		}
		return p.value(p.types.pointer(p.body.fn.AddrSpace))
	}
	if !p.acceptWord("asm") {
		return p.constant(p.types.pointer(p.body.fn.AddrSpace))
	}
	asm := &ir.InlineAsm{Typ: p.types.ptr}
	for ; p.kind == tokWord; p.next() {
		asm.SideEffect = asm.SideEffect || p.is("sideeffect")
	}
	asm.Asm = p.quoted()
	p.expect(',')
	asm.Constraint = p.quoted()
	return asm
}

func (p *parser) argument() value.Value {
	t := p.argumentType()
	if t == types.Metadata {
		return p.metadataArgument()
	}
	attrs := p.paramAttrs(true)
	if len(attrs) == 0 {
		return p.value(t)
	}
	return &ir.Arg{Value: p.value(t), Attrs: attrs}
}

// rawNode is the text of a metadata operand.
type rawNode string

func (n rawNode) String() string { return string(n) }

func (p *parser) metadataArgument() value.Value {
	if p.kind == tokMetadata {
		return &metadata.Value{Value: rawNode(p.metadataNode())}
	}
	v, _ := p.typedValue(values)
	return &metadata.Value{Value: v}
}

func (p *parser) bundle() *ir.OperandBundle {
	bundle := &ir.OperandBundle{Tag: p.quoted()}
	for p.expect('('); p.another(len(bundle.Inputs), ')'); {
		bundle.Inputs = append(bundle.Inputs, p.argument())
	}
	return bundle
}

// debugRecord reads #dbg_KIND(...) as a call to llvm.dbg.KIND. The last
// operand is the location.
func (p *parser) debugRecord(h head) Node {
	kind, ok := strings.CutPrefix(p.text, "dbg_")
	if !ok {
		p.expected("an instruction")
	}
	p.next()
	height := len(p.stack)
	for p.expect('('); p.another(len(p.stack)-height, ')'); {
		if p.kind != tokMetadata {
			p.stack = append(p.stack, p.metadataArgument())
		} else if node := p.metadataNode(); p.kind == ')' {
			h.site.dbg = node
		} else {
			p.stack = append(p.stack, &metadata.Value{Value: rawNode(node)})
		}
	}
	args := p.popOperands(height)
	return &ir.InstCall{Callee: p.debugIntrinsic(kind, len(args)), Args: args, Typ: types.Void, Metadata: h.md}
}

func (p *parser) debugIntrinsic(kind string, arity int) value.Value {
	return intern(p.recordFuncs, kind, func() value.Value {
		n := name{text: "llvm.dbg." + kind}
		if declared := p.globals[n]; declared != nil {
			return declared
		}
		params := make([]*ir.Param, arity)
		for i := range params {
			params[i] = &ir.Param{LocalIdent: ir.LocalIdent{LocalID: int64(i)}, Typ: types.Metadata}
		}
		f := p.module.NewFunc(n.text, types.Void, params...)
		f.Typ = p.types.ptr
		return f
	})
}

func (p *parser) invoke(h head) (Node, types.Type) {
	c := p.callOperands(h)
	p.expectWord("to")
	normal := p.label()
	p.expectWord("unwind")
	unwind := p.label()
	return &ir.TermInvoke{
		LocalIdent: c.LocalIdent, Invokee: c.Callee, Args: c.Args, Typ: c.Typ,
		NormalRetTarget: normal, ExceptionRetTarget: unwind, Successors: []*ir.Block{normal, unwind},
		ReturnAttrs: c.ReturnAttrs, FuncAttrs: c.FuncAttrs, OperandBundles: c.OperandBundles, Metadata: h.md,
	}, c.Typ
}

func (p *parser) callBr(h head) (Node, types.Type) {
	c := p.callOperands(h)
	p.expectWord("to")
	normal := p.label()
	term := &ir.TermCallBr{
		LocalIdent: c.LocalIdent, Callee: c.Callee, Args: c.Args, Typ: c.Typ,
		NormalRetTarget: normal, Successors: []*ir.Block{normal},
		ReturnAttrs: c.ReturnAttrs, FuncAttrs: c.FuncAttrs, OperandBundles: c.OperandBundles, Metadata: h.md,
	}
	term.OtherRetTargets = p.labelList(&term.Successors)
	return term, c.Typ
}

func (p *parser) landingPad(h head) (Node, types.Type) {
	inst := &ir.InstLandingPad{LocalIdent: h.id, ResultType: p.valueType(), Metadata: h.md}
	inst.Cleanup = p.acceptWord("cleanup")
	for clause := new(ir.Clause); keyword(p, clauseTypes, &clause.Type); clause = new(ir.Clause) {
		clause.X, _ = p.typedValue(values)
		inst.Clauses = append(inst.Clauses, clause)
	}
	return inst, inst.ResultType
}
