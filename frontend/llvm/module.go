package llvm

import (
	"slices"
	"strconv"
	"strings"

	"github.com/llir/llvm/ir"
	"github.com/llir/llvm/ir/enum"
	"github.com/llir/llvm/ir/metadata"
	"github.com/llir/llvm/ir/types"
	"github.com/llir/llvm/ir/value"
)

// Module is an llir module with its lines, data layout and debug information.
// Its methods are safe for concurrent use.
type Module struct {
	*ir.Module
	// Path names the file that the module came from.
	Path string
	// Layout is the parsed form of the module's DataLayout.
	Layout *Layout
	// Locate gives the path by which positions name a source file. It starts as
	// File.Path, and may be replaced if the sources are not where they were compiled.
	Locate func(File) string

	debug      *debugInfo
	ifuncTypes map[*ir.IFunc]types.Type
}

// Node is an instruction, a terminator, a function or a global variable.
type Node interface {
	LLString() string
}

// Flags are the promises of an instruction that llir has no field for.
type Flags uint8

// The flags, with the instructions that may carry them.
const (
	NoSignedWrap   Flags = 1 << iota // nsw on trunc, nusw on getelementptr
	NoUnsignedWrap                   // nuw on trunc and getelementptr
	NonNegative                      // nneg on zext and uitofp
	Disjoint                         // disjoint on or
	SameSign                         // samesign on icmp
	NoUndef                          // !noundef on load
)

// site is what the reader knows of a node beyond llir's fields. It travels as
// the node's only attachment, which is cheaper than a map keyed by node.
type site struct {
	dbg   string          // the text of the !dbg operand
	sig   *types.FuncType // of a call that spells its function type out
	line  int32
	flags Flags
}

// Ident prints the site as an empty metadata node.
func (*site) Ident() string { return "!{}" }

// LLString is the same as Ident.
func (s *site) LLString() string { return s.Ident() }

func attachments(n Node) []*metadata.Attachment {
	if n, ok := n.(interface{ MDAttachments() []*metadata.Attachment }); ok {
		return n.MDAttachments()
	}
	return nil
}

func siteOf(n Node) (s site) {
	for _, a := range attachments(n) {
		switch node := a.Node.(type) {
		case *site:
			return *node
		case metadata.MDNode:
			s.attach(a.Name, node.Ident())
		}
	}
	return s
}

// attach keeps what matters of an attachment.
func (s *site) attach(name, node string) {
	if name == "dbg" && s.dbg == "" {
		s.dbg = node
	} else if name == "noundef" {
		s.flags |= NoUndef
	}
}

// Line returns the line of Path on which n starts, or 0 in a module made by FromLLIR.
func (m *Module) Line(n Node) int { return int(siteOf(n).line) }

// Flags returns the flags of an instruction that llir has no field for.
func (m *Module) Flags(n Node) Flags { return siteOf(n).flags }

// CallType returns the function type that a call, invoke or callbr uses, which
// may differ from its callee's. It returns nil for any other node.
func (m *Module) CallType(n Node) *types.FuncType {
	var (
		callee value.Value
		args   []value.Value
		result types.Type
	)
	switch n := n.(type) {
	case *ir.InstCall:
		callee, args, result = n.Callee, n.Args, n.Type()
	case *ir.TermInvoke:
		callee, args, result = n.Invokee, n.Args, n.Type()
	case *ir.TermCallBr:
		callee, args, result = n.Callee, n.Args, n.Type()
	default:
		return nil
	}
	if sig := siteOf(n).sig; sig != nil {
		return sig
	}
	if pointer, ok := callee.Type().(*types.PointerType); ok {
		if sig, ok := pointer.ElemType.(*types.FuncType); ok {
			return sig
		}
	}
	sig := &types.FuncType{RetType: result, Params: make([]types.Type, len(args))}
	for i, arg := range args {
		sig.Params[i] = arg.Type()
	}
	return sig
}

// IFuncType returns the function type that an ifunc is declared with, or nil.
func (m *Module) IFuncType(ifunc *ir.IFunc) *types.FuncType {
	t := m.ifuncTypes[ifunc]
	if t == nil && ifunc.Typ != nil {
		t = ifunc.Typ.ElemType
	}
	sig, _ := t.(*types.FuncType)
	return sig
}

// WcharBits returns the width of wchar_t that the module's flags state, or 0.
func (m *Module) WcharBits() int {
	for _, text := range m.debug.dense {
		if size, ok := strings.CutPrefix(text, `!{i32 1, !"wchar_size", i32 `); ok {
			bytes, _ := strconv.ParseUint(strings.TrimSuffix(size, "}"), 10, 4)
			return 8 * int(bytes)
		}
	}
	return 0
}

// IsInterrupt reports whether an attribute or its calling convention makes f an interrupt handler.
func IsInterrupt(f *ir.Func) bool {
	for _, convention := range interruptConventions {
		if f.CallingConv == convention {
			return true
		}
	}
	return slices.ContainsFunc(f.FuncAttrs, marksInterrupt)
}

func marksInterrupt(a ir.FuncAttribute) bool {
	switch a := a.(type) {
	case *ir.AttrGroupDef:
		return slices.ContainsFunc(a.FuncAttrs, marksInterrupt)
	case ir.AttrPair:
		return a.Key == "interrupt" || a.Key == "signal"
	case ir.AttrString:
		return a == "interrupt" || a == "signal"
	}
	return false
}

// HasAttr reports whether the attributes of a function or call include want,
// directly or through a group.
func HasAttr(attrs []ir.FuncAttribute, want enum.FuncAttr) bool {
	return slices.ContainsFunc(attrs, func(a ir.FuncAttribute) bool {
		if group, ok := a.(*ir.AttrGroupDef); ok {
			return slices.Contains(group.FuncAttrs, ir.FuncAttribute(want))
		}
		return a == ir.FuncAttribute(want)
	})
}
