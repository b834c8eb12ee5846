// Package llvm translates an LLVM module to a unit of the shared IR.
package llvm

import (
	"fmt"
	"path/filepath"
	"regexp"
	"slices"
	"strings"

	ll "github.com/llir/llvm/ir"
	"github.com/llir/llvm/ir/enum"
	"github.com/llir/llvm/ir/types"
	"github.com/llir/llvm/ir/value"

	"github.com/sunder/sunder/frontend/llvm"
	"github.com/sunder/sunder/ir"
	"github.com/sunder/sunder/lower/internal/link"
)

// module holds what the functions of one LLVM module share.
type module struct {
	*llvm.Module
	keepVariables bool
	unit          *link.Unit
	pointer, word ir.Type // word is the integer as wide as a pointer

	symbols map[value.Value]*link.Symbol
	// presence has, for a weak declaration, the flag that says whether anything defines it.
	presence map[value.Value]*link.Symbol
	labels   map[string]*ir.Value // the addresses of labels, by their spelling
	pending  []value.Value        // symbols whose bodies or contents are still to be lowered
	owners   map[*llvm.Subprogram]*ll.Func

	// settled has the parameters of declarations of which further calls tell nothing.
	settled map[*ir.Value]bool
	// judgedByNumbers has the declarations that take no string where every call passes wide numbers.
	judgedByNumbers map[*ir.Function]bool

	shapes map[types.Type]*shape
	source *sourceTypes
	files  map[llvm.File]string

	// rewritten says that the code is not the statement-by-statement output of
	// clang -O0, unless a function is marked optnone.
	rewritten    bool
	marksNoUndef bool
	// precompiled says that the module came as IR, with no trace of Sunder's flags.
	precompiled bool
}

// Module lowers m.
func Module(source *llvm.Module, keepVariables bool) (unit *link.Unit, err error) {
	defer func() {
		// Modules built with llir have passed no checks, and llir panics on bad ones.
		if cause := recover(); cause != nil {
			unit, err = nil, fmt.Errorf("%s: internal error while lowering: %v", source.Path, cause)
		}
	}()
	bits := uint16(source.Layout.PointerBits)
	m := &module{
		Module:          source,
		keepVariables:   keepVariables,
		unit:            &link.Unit{Path: source.Path, Target: targetOf(source)},
		pointer:         ir.Type{Kind: ir.Ptr, Bits: bits},
		word:            integer(bits),
		symbols:         map[value.Value]*link.Symbol{},
		presence:        map[value.Value]*link.Symbol{},
		labels:          map[string]*ir.Value{},
		owners:          map[*llvm.Subprogram]*ll.Func{},
		settled:         map[*ir.Value]bool{},
		judgedByNumbers: map[*ir.Function]bool{},
		shapes:          map[types.Type]*shape{},
		files:           map[llvm.File]string{},
	}
	m.source = newSourceTypes(int64(bits)/8, m.pos)
	m.survey()
	all := m.declareRoots()
	for i := 0; i < len(m.pending); i++ {
		if err := m.define(m.pending[i]); err != nil {
			return nil, err
		}
	}
	for _, v := range all {
		if s := m.symbols[v]; s != nil {
			m.unit.Symbols = append(m.unit.Symbols, s)
		}
	}
	for _, v := range all {
		if flag := m.presence[v]; flag != nil {
			m.unit.Symbols = append(m.unit.Symbols, flag)
		}
	}
	m.unit.Types = m.source.byName
	return m.unit, nil
}

var rustSymbol = regexp.MustCompile(`^_R[NIC]|^_ZN.*17h[0-9a-f]{16}E$`)

// survey finds out what produced the module.
func (m *module) survey() {
	m.precompiled = slices.Contains([]string{".ll", ".bc"}, strings.ToLower(filepath.Ext(m.Path)))
	for _, f := range m.Funcs {
		m.precompiled = m.precompiled && f.GlobalName != "llvm.ubsantrap"
		sub := m.Subprogram(f)
		if sub != nil {
			m.owners[sub] = f
		}
		// Every optimisation level adds local_unnamed_addr, and no front end does.
		if f.UnnamedAddr == enum.UnnamedAddrLocalUnnamedAddr ||
			len(f.Blocks) > 0 && (hasAttr(f, enum.FuncAttrNoRecurse) && hasAttr(f, enum.FuncAttrNoSync) || rustSymbol.MatchString(f.GlobalName)) {
			m.rewritten = true
		}
		m.marksNoUndef = m.marksNoUndef || slices.ContainsFunc(f.Params, func(p *ll.Param) bool { return isNoUndef(p.Attrs) })
	}
	for _, g := range m.Globals {
		m.rewritten = m.rewritten || g.UnnamedAddr == enum.UnnamedAddrLocalUnnamedAddr
	}
}

// declareRoots declares every definition that has a name in the source, and
// returns all the module's symbols in order. Declarations and literals are
// declared when code mentions them, so unused ones cost nothing.
func (m *module) declareRoots() (all []value.Value) {
	add := func(v value.Value, root bool) {
		all = append(all, v)
		if root {
			m.symbol(v)
		}
	}
	for _, f := range m.Funcs {
		add(f, len(f.Blocks) > 0)
	}
	for _, g := range m.Globals {
		m.collectHooks(g)
		m.markUsed(g)
		add(g, g.Init != nil && g.Linkage != enum.LinkagePrivate && !strings.HasPrefix(g.GlobalName, "llvm."))
	}
	for _, alias := range m.Aliases {
		add(alias, true)
	}
	for _, ifunc := range m.IFuncs {
		add(ifunc, true)
	}
	return all
}

func (m *module) define(v value.Value) error {
	address := m.symbols[v].Address
	switch v := v.(type) {
	case *ll.Func:
		if len(v.Blocks) > 0 {
			return m.defineFunction(v, address.Func)
		}
	case *ll.Global:
		if !address.Object.External {
			address.Object.Init = m.contents(v.Init)
		}
	case *ll.Alias:
		if target, ok := m.fold(v.Aliasee); ok && target.base != nil {
			m.symbols[v].Alias = m.addressOf(target)
		}
	case *ll.IFunc:
		m.defineIFunc(v, address.Func)
	}
	return nil
}

func hasAttr(f *ll.Func, attr enum.FuncAttr) bool { return llvm.HasAttr(f.FuncAttrs, attr) }

func isNoUndef(attrs []ll.ParamAttribute) bool {
	return slices.Contains(attrs, ll.ParamAttribute(enum.ParamAttrNoUndef))
}
