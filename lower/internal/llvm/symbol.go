package llvm

import (
	"strconv"
	"strings"

	"github.com/ianlancetaylor/demangle"
	ll "github.com/llir/llvm/ir"
	"github.com/llir/llvm/ir/enum"
	"github.com/llir/llvm/ir/types"
	"github.com/llir/llvm/ir/value"

	"github.com/sunder/sunder/frontend/llvm"
	"github.com/sunder/sunder/ir"
	"github.com/sunder/sunder/lower/internal/link"
	"github.com/sunder/sunder/lower/internal/ssa"
)

// symbol returns the symbol of a function, global, alias or ifunc, and declares it on first use.
func (m *module) symbol(v value.Value) *link.Symbol {
	if s := m.symbols[v]; s != nil {
		return s
	}
	s := &link.Symbol{}
	m.symbols[v] = s
	m.pending = append(m.pending, v)
	switch v := v.(type) {
	case *ll.Func:
		m.describeSymbol(s, v.GlobalIdent, v.Linkage, v.Visibility, len(v.Blocks) > 0)
		s.Address = m.functionAddress(m.declareFunction(v, s.Name))
	case *ll.Global:
		m.describeSymbol(s, v.GlobalIdent, v.Linkage, v.Visibility, v.Init != nil)
		s.Address, s.Scalar = m.objectAddress(m.declareGlobal(v, s.Name)), isScalar(v.ContentType)
	case *ll.Alias:
		m.describeSymbol(s, v.GlobalIdent, v.Linkage, v.Visibility, true)
		// The linker replaces this stand-in, unless the aliasee is no plain address.
		s.Address = m.objectAddress(&ir.Object{Name: demangled(s.Name), Size: ir.UnknownSize, External: true})
	case *ll.IFunc:
		m.describeSymbol(s, v.GlobalIdent, v.Linkage, v.Visibility, true)
		s.Address = m.functionAddress(&ir.Function{Name: demangled(s.Name), Symbol: s.Name})
	}
	return s
}

func (m *module) describeSymbol(s *link.Symbol, ident ll.GlobalIdent, linkage enum.Linkage, visibility enum.Visibility, defined bool) {
	s.Name = m.linkName(ident.GlobalName)
	s.Hidden = visibility == enum.VisibilityHidden
	switch {
	case s.Name == "":
		s.Name, s.Linkage = "unnamed."+strconv.FormatInt(ident.GlobalID, 10), link.Private
	case linkage == enum.LinkageExternWeak:
		s.Linkage = link.Optional
	case !defined:
		s.Linkage = link.Declared
	case linkage == enum.LinkageInternal || linkage == enum.LinkagePrivate || linkage == enum.LinkageAppending:
		s.Linkage = link.Private
	case linkage == enum.LinkageAvailableExternally:
		s.Linkage = link.Available
	case linkage == enum.LinkageCommon:
		s.Linkage = link.Common
	case linkage == enum.LinkageLinkOnce || linkage == enum.LinkageLinkOnceODR:
		s.Linkage, s.Hidden = link.Weak, true
	case linkage == enum.LinkageWeak || linkage == enum.LinkageWeakODR:
		s.Linkage, s.Replaceable = link.Weak, linkage == enum.LinkageWeak
	default:
		s.Linkage = link.Strong
	}
}

// linkName returns the name under which other units and library models know a symbol.
func (m *module) linkName(name string) string {
	// A leading \01 says that the name already has the target's decoration.
	name, decorated := strings.CutPrefix(name, "\x01")
	if decorated && strings.Contains(m.TargetTriple, "apple") {
		name, _, _ = strings.Cut(strings.TrimPrefix(name, "_"), "$")
	}
	// Newer versions of rustc mangle the allocator's names with a hash of the compiler.
	if strings.Contains(name, "___rustc") {
		if plain, ok := strings.CutPrefix(demangled(name), "__rustc::"); ok {
			return plain
		}
	}
	return name
}

func demangled(symbol string) string {
	if !strings.HasPrefix(symbol, "_Z") && !strings.HasPrefix(symbol, "_R") {
		return symbol
	}
	return demangle.Filter(symbol, demangle.NoParams, demangle.NoTemplateParams, demangle.MaxLength(10))
}

func (m *module) functionAddress(f *ir.Function) *ir.Value {
	return &ir.Value{Op: ir.OpFunc, Type: m.pointer, Extra: &ir.Extra{Func: f}}
}

func (m *module) objectAddress(o *ir.Object) *ir.Value {
	return &ir.Value{Op: ir.OpAddr, Type: m.pointer, Object: o}
}

func (m *module) declareFunction(source *ll.Func, symbol string) *ir.Function {
	f := &ir.Function{
		Name:      demangled(symbol),
		Symbol:    symbol,
		Pos:       m.functionPos(source),
		Variadic:  source.Sig.Variadic,
		NoReturn:  hasAttr(source, enum.FuncAttrNoReturn),
		Interrupt: llvm.IsInterrupt(source),
		Results:   m.resultTypes(source.Sig.RetType, source),
		Source:    m.sourceResult(source),
		Widths:    ir.Widths{Int: m.unit.IntBits, Long: m.unit.LongBits, Pointer: m.unit.PointerBits},
	}
	if sub := m.Subprogram(source); sub != nil && sub.Name != "" && f.Name == symbol {
		f.Name = sub.Name // an asm label or an optimiser's clone has another symbol
	}
	for _, param := range source.Params {
		for _, part := range m.shapeOf(param.Typ).parts {
			f.NewParam(part.typ)
		}
	}
	f.Contract = contractOf(source, f)
	m.noteDeclaredPointers(source, f)
	return f
}

// resultTypes splits the result of a call to callee, which may be nil.
func (m *module) resultTypes(t types.Type, callee *ll.Func) (results []ir.Type) {
	for _, part := range m.shapeOf(t).parts {
		results = append(results, part.typ)
	}
	if len(results) == 1 {
		results[0] = hinted(results[0], m.sourceResult(callee))
	}
	return results
}

func (m *module) sourceResult(f *ll.Func) *ir.SourceType {
	if f == nil || m.Subprogram(f) == nil {
		return nil
	}
	return m.source.of(m.Subprogram(f).Result)
}

func (m *module) declareGlobal(g *ll.Global, symbol string) *ir.Object {
	o := &ir.Object{
		Storage:     ir.Global,
		Size:        m.Layout.Size(g.ContentType),
		ReadOnly:    g.Immutable,
		External:    g.Init == nil || g.ExternallyInitialized,
		ThreadLocal: g.TLSModel != enum.TLSModelNone,
		Section:     g.Section,
	}
	if g.Init != nil {
		o.Align = int64(g.Align)
	}
	if g.Init == nil && (o.Size == 0 || endsInOpenArray(g.ContentType)) {
		o.Size = ir.UnknownSize
	}
	if g.Linkage != enum.LinkagePrivate && g.GlobalName != "" {
		o.Name = demangled(symbol)
	}
	variable := m.GlobalVariable(g)
	if variable == nil {
		if len(m.owners) == 0 {
			o.Pos = m.textPos(g)
		}
		return o
	}
	o.Pos, o.Source = m.pos(variable.Position), m.source.of(variable.Type)
	if variable.Name != "" {
		o.Name = variable.Name
	}
	if owner := m.owners[variable.Function]; owner != nil {
		o.Owner = m.symbol(owner).Address.Func
	}
	return o
}

func endsInOpenArray(t types.Type) bool {
	switch t := t.(type) {
	case *types.ArrayType:
		return t.Len == 0
	case *types.StructType:
		return len(t.Fields) > 0 && endsInOpenArray(t.Fields[len(t.Fields)-1])
	}
	return false
}

// markUsed marks the symbols that g lists, if it is one of the lists of `used` attributes.
func (m *module) markUsed(g *ll.Global) {
	if g.Init == nil || g.GlobalName != "llvm.used" && g.GlobalName != "llvm.compiler.used" {
		return
	}
	for _, address := range m.mentions(nil, g.Init) {
		if address.Op == ir.OpFunc {
			address.Func.Used = true
		} else {
			address.Object.Used = true
		}
	}
}

// defineIFunc gives f a body that calls whichever function the resolver returns.
// With no signature to forward, f stays a declaration, and the resolver is left to be called from outside.
func (m *module) defineIFunc(ifunc *ll.IFunc, f *ir.Function) {
	resolver, ok := m.fold(ifunc.Resolver)
	signature := m.signatureOfCalls(ifunc)
	if !ok || resolver.base == nil || resolver.base.Op != ir.OpFunc {
		return
	}
	if signature == nil || signature.Variadic {
		resolver.base.Func.Used = true
		return
	}
	f.Pos, f.Results = resolver.base.Func.Pos, m.resultTypes(signature.RetType, nil)
	b := ir.NewBuilder(f)
	args := emitCall(b, []ir.Type{m.pointer}, []*ir.Value{m.addressOf(resolver)})
	for _, param := range signature.Params {
		for _, part := range m.shapeOf(param).parts {
			args = append(args, f.NewParam(part.typ))
		}
	}
	b.End(ir.OpReturn, emitCall(b, f.Results, args))
	ssa.Build(f, m.keepVariables)
}

func (m *module) signatureOfCalls(ifunc *ll.IFunc) *types.FuncType {
	if signature := m.IFuncType(ifunc); signature != nil && (!signature.Variadic || len(signature.Params) > 0) {
		return signature
	}
	// It has no prototype.
	for _, f := range m.Funcs {
		for _, block := range f.Blocks {
			for _, inst := range block.Insts {
				if call, ok := inst.(*ll.InstCall); ok && call.Callee == value.Value(ifunc) {
					return m.CallType(call)
				}
			}
		}
	}
	return nil
}
