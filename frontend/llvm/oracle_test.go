package llvm_test

import (
	"strings"
	"testing"

	"github.com/llir/llvm/asm"

	"github.com/sunder/sunder/frontend/llvm"
	"github.com/sunder/sunder/ir"
	"github.com/sunder/sunder/lower"
	"github.com/sunder/sunder/testdata/testtool"
)

// lowered returns the printed shared IR of a module.
func lowered(m *llvm.Module) (string, error) {
	unit, err := lower.LLVM(m, lower.Options{})
	if err != nil {
		return "", err
	}
	program, err := lower.Link([]*lower.Unit{unit})
	if err != nil {
		return "", err
	}
	var text strings.Builder
	err = ir.Print(&text, program)
	return text.String(), err
}

func mustLower(t *testing.T, m *llvm.Module) string {
	t.Helper()
	text, err := lowered(m)
	if err != nil || text == "" {
		t.Fatalf("lowering gave %d bytes and error %v", len(text), err)
	}
	return text
}

// agreesWithLLIR compares the reader with llir's parser, field by field and after lowering.
func agreesWithLLIR(t *testing.T, text string) {
	t.Helper()
	theirs, err := asm.ParseString("test.ll", text)
	if err != nil {
		t.Fatal(err)
	}
	ours, oracle := parse(t, text), llvm.FromLLIR("test.ll", theirs)
	sameLines(t, structure(ours), structure(oracle))
	// Only the reader knows the lines of the .ll file, which code without debug information points at.
	for _, g := range ours.Globals {
		llvm.ForgetLine(g)
	}
	for _, f := range ours.Funcs {
		for _, n := range append(nodes(f), f) {
			llvm.ForgetLine(n)
		}
	}
	sameLines(t, mustLower(t, ours), mustLower(t, oracle))
}

func TestAgreesWithLLIR(t *testing.T) {
	for _, name := range []string{"c-14-O0.ll", "c-14-O2.ll", "cpp-14-O0.ll"} {
		t.Run(name, func(t *testing.T) { agreesWithLLIR(t, sample(t, name)) })
	}
}

func TestAgreesWithLLIROnOtherTargets(t *testing.T) {
	clang := testtool.Need(t, "clang-14")
	for _, target := range []string{"i386-linux-gnu", "mips-linux-gnu"} {
		t.Run(target, func(t *testing.T) {
			agreesWithLLIR(t, output(t, "", clang, "--target="+target, "-g", "-O1", "-S", "-emit-llvm", "-o", "-", "testdata/sample.c"))
		})
	}
}
