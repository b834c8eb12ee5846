package llvm_test

import (
	"fmt"
	"slices"
	"strings"
	"sync"
	"testing"

	"github.com/llir/llvm/ir"

	"github.com/sunder/sunder/frontend/llvm"
)

func bindings(m *llvm.Module, f *ir.Func) (all []llvm.Binding) {
	for _, n := range nodes(f) {
		if inst, ok := n.(ir.Instruction); ok {
			if b, ok := m.Binding(inst); ok {
				all = append(all, b)
			}
		}
	}
	return all
}

func bindingOf(t *testing.T, m *llvm.Module, function, variable string) llvm.Binding {
	t.Helper()
	for _, b := range bindings(m, find(t, m.Funcs, function)) {
		if b.Variable.Name == variable {
			return b
		}
	}
	t.Fatalf("%s binds no variable %s", function, variable)
	return llvm.Binding{}
}

// lineOf returns the line of sample.c that holds the text.
func lineOf(t *testing.T, text string) int {
	return 1 + slices.IndexFunc(strings.Split(sample(t, "sample.c"), "\n"), func(line string) bool { return strings.Contains(line, text) })
}

// bothForms runs a test on debug intrinsics and on debug records.
func bothForms(t *testing.T, pattern string, test func(*testing.T, *llvm.Module)) {
	for _, version := range []string{"14", "22"} {
		t.Run(version, func(t *testing.T) { test(t, parse(t, sample(t, fmt.Sprintf(pattern, version)))) })
	}
}

func TestVariables(t *testing.T) {
	bothForms(t, "c-%s-O0.ll", func(t *testing.T, m *llvm.Module) {
		main := m.Subprogram(find(t, m.Funcs, "main"))
		equal(t, "position of main", main.Position, llvm.Position{File: llvm.File{Name: "sample.c", Directory: "/src"}, Line: lineOf(t, "int main")})
		equal(t, "signature", fmt.Sprint(main.Result.Name, len(main.Params)), "int2")

		argv := bindingOf(t, m, "main", "argv")
		_, isAlloca := argv.Value.(*ir.InstAlloca)
		equal(t, "declared at an alloca", isAlloca && argv.Address && argv.Whole, true)
		equal(t, "argument number", argv.Variable.Arg, 2)
		equal(t, "function", argv.Variable.Function, main)
		equal(t, "function of a block's variable", bindingOf(t, m, "sum", "i").Variable.Function.Name, "sum")
		equal(t, "variable length", bindingOf(t, m, "sum", "parts").Variable.Type.Count, -1)
		equal(t, "artificial", bindingOf(t, m, "sum", "__vla_expr0").Variable.Artificial, true)

		calls := m.GlobalVariable(find(t, m.Globals, "count.calls"))
		equal(t, "static local", fmt.Sprint(calls.Name, " in ", calls.Function.Name, calls.Line), fmt.Sprint("calls in count", lineOf(t, "unsigned calls")))
		equal(t, "unsigned", calls.Type.Unsigned(), true)
		equal(t, "file scope", m.GlobalVariable(find(t, m.Globals, "table")).Function, nil)
		equal(t, "declaration", m.GlobalVariable(find(t, m.Globals, "elsewhere")), nil)
		equal(t, "enumeration", m.GlobalVariable(find(t, m.Globals, "shade")).Type.Kind, llvm.EnumType)
	})
}

func TestDebugTypes(t *testing.T) {
	bothForms(t, "c-%s-O0.ll", func(t *testing.T, m *llvm.Module) {
		node := bindingOf(t, m, "main", "n").Variable.Type.Elem
		var places []string
		for _, member := range node.Members {
			places = append(places, fmt.Sprintf("%s@%d+%d", member.Name, member.Offset, member.Bits))
		}
		equal(t, "members", strings.Join(places, " "), "next@0+64 tag@64+8 grid@96+192 low@288+3 high@291+9 @320+64 tail@384+0")
		equal(t, "cycle", node.Members[0].Type.Elem, node)
		tag, grid := node.Members[1].Type, node.Members[2].Type
		equal(t, "alias", fmt.Sprint(tag.Bits, tag.Elem.Name, ", ", tag.Underlying().Name, tag.Unsigned()), "8byte, unsigned chartrue")
		equal(t, "dimensions", [3]int64{grid.Count, grid.Elem.Count, grid.Elem.Bits}, [3]int64{2, 3, 96})
		equal(t, "signed", grid.Elem.Elem.Kind, llvm.SignedType)
		equal(t, "bit-field", node.Members[3].BitField, true)
		equal(t, "union", node.Members[5].Type.Kind, llvm.UnionType)
		equal(t, "flexible array", node.Members[6].Type.Count, -1)
	})
	bothForms(t, "cpp-%s-O0.ll", func(t *testing.T, m *llvm.Module) {
		square := m.GlobalVariable(find(t, m.Globals, "_ZN6shapes4unitE")).Type
		equal(t, "members without methods", len(square.Members), 2)
		equal(t, "base class", square.Members[0].Type.Name, "Shape")
		equal(t, "members without statics", len(square.Members[0].Type.Members), 2)
	})
}

func TestOptimisedCode(t *testing.T) {
	bothForms(t, "c-%s-O2.ll", func(t *testing.T, m *llvm.Module) {
		count := find(t, m.Funcs, "count")
		all := nodes(count)
		at := m.Location(all[slices.IndexFunc(all, func(n llvm.Node) bool { _, ok := n.(*ir.InstShl); return ok })])
		equal(t, "inlined", fmt.Sprintf("%s:%d:%d", at.Function.Name, at.Line, at.Column), fmt.Sprintf("twice:%d:14", lineOf(t, "x * 2")))
		equal(t, "caller", at.InlinedAt.Function, m.Subprogram(count))
		equal(t, "call", at.InlinedAt.Line, lineOf(t, "++calls"))
		argc := bindingOf(t, m, "main", "argc")
		equal(t, "bound to a value", !argc.Address && argc.Value == find(t, m.Funcs, "main").Params[0], true)
	})
}

const cyclicMetadata = `define void @f(i32 %x) {
  #dbg_value(i32 poison, !2, !DIExpression(), !0)
  #dbg_value(!DIArgList(i32 %x, i32 1), !3, !DIExpression(DW_OP_plus), !0)
  ret void, !dbg !0
}
!0 = !DILocation(line: 1, scope: !1, inlinedAt: !0)
!1 = !DILexicalBlock(scope: !1, file: !99)
!2 = !DILocalVariable(name: "alias", type: !4)
!3 = !DILocalVariable(name: "struct", type: !5)
!4 = !DIDerivedType(tag: DW_TAG_typedef, baseType: !4)
!5 = !DICompositeType(tag: DW_TAG_structure_type, elements: !{!6})
!6 = !DIDerivedType(tag: DW_TAG_member, baseType: !5)`

func TestCyclesInMetadataAreCut(t *testing.T) {
	m := parse(t, cyclicMetadata)
	equal(t, "location", *m.Location(m.Funcs[0].Blocks[0].Term), llvm.Location{Position: llvm.Position{Line: 1}})
	alias, record := bindingOf(t, m, "f", "alias"), bindingOf(t, m, "f", "struct")
	equal(t, "typedef of itself", alias.Variable.Type.Underlying(), nil)
	equal(t, "struct in itself", record.Variable.Type.Members[0].Type, nil)
	equal(t, "optimised out", alias.Value, nil)
	equal(t, "computed", record.Value == nil && !record.Whole, true)
}

func TestConcurrentQueries(t *testing.T) {
	text := sample(t, "cpp-22-O0.ll")
	m, want := parse(t, text), structure(parse(t, text))
	var group sync.WaitGroup
	for range 4 {
		group.Go(func() { equal(t, "same as alone", structure(m) == want, true) })
	}
	group.Wait()
}
